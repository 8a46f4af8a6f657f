// Trigonometry that gives the same bits on every platform. The C libraries of Linux, Windows and WebAssembly differ in
// the last bit of theirs, and one bit is enough to send a search another way. These use only the operations that
// IEEE 754 rounds exactly, and are within three units in the last place. Angles are in radians.
#pragma once

namespace nestwright::trig {

double sin(double radians);
double cos(double radians);
double tan(double radians);
double asin(double sine);
double atan(double tangent);
double atan2(double y, double x);

}  // namespace nestwright::trig
