#include "geometry/trigonometry.hpp"

#include <array>
#include <cmath>

#include "nestwright/geometry/point.hpp"

namespace nestwright::trig {
namespace {

// A number of more digits than a double has, as a sum.
struct Wide {
  double head;
  double tail;
};

constexpr Wide kQuarterTurn{kPi / 2, 6.123233995736766e-17};

// The terms of the Taylor series of sine or cosine from the given power on, without their powers.
constexpr std::array<double, 8> taylor_terms(int first_power, double sign) {
  double factorial = 1;
  for (int k = 2; k <= first_power; ++k) factorial *= k;
  std::array<double, 8> terms{};
  int power = first_power;
  for (double& term : terms) {
    term = sign / factorial;
    factorial *= -(power + 1) * (power + 2);
    power += 2;
  }
  return terms;
}

// Horner's rule.
double polynomial(const std::array<double, 8>& terms, double x) {
  double sum = 0;
  for (std::size_t k = terms.size(); k-- > 0;) sum = sum * x + terms[k];
  return sum;
}

// For up to an eighth of a turn either way.
Point near_direction(Wide angle) {
  constexpr std::array kSine = taylor_terms(3, -1);
  constexpr std::array kCosine = taylor_terms(4, 1);
  const auto [x, tail] = angle;
  const double square = x * x;
  const double rough = 1 - square / 2;
  const double lost = (1 - rough) - square / 2;
  return {rough + (lost + (square * square * polynomial(kCosine, square) - x * tail)),
          x + (x * square * polynomial(kSine, square) + tail * rough)};
}

// For a tangent from 0 to 1. The series starts from the nearest eighth.
Wide near_atan(double tangent) {
  constexpr std::array<Wide, 9> kEighths{{{0, 0},
                                          {0.12435499454676144, -3.1253241424539383e-18},
                                          {0.24497866312686414, 1.0698755618734451e-17},
                                          {0.35877067027057225, -2.4623815582638635e-17},
                                          {0.4636476090008061, 2.2698777452961687e-17},
                                          {0.5585993153435624, -5.4556305485916264e-18},
                                          {0.6435011087932844, 1.5834785051444286e-17},
                                          {0.7188299996216245, -2.1478388444456983e-17},
                                          {kPi / 4, kQuarterTurn.tail / 2}}};
  constexpr std::array kTerms{-1.0 / 3, 1.0 / 5, -1.0 / 7, 1.0 / 9, -1.0 / 11, 1.0 / 13, -1.0 / 15, 1.0 / 17};
  const double eighths = std::floor(tangent * 8 + 0.25);
  const double rest = (tangent - eighths / 8) / (1 + tangent * (eighths / 8));
  const Wide start = kEighths[static_cast<std::size_t>(eighths)];
  return {start.head, rest + (start.tail + rest * rest * rest * polynomial(kTerms, rest * rest))};
}

}  // namespace

double sin(double radians) { return direction(radians).y; }

double cos(double radians) { return direction(radians).x; }

double tan(double radians) {
  const Point way = direction(radians);
  return way.y / way.x;
}

double asin(double sine) { return atan2(sine, std::sqrt((1 - sine) * (1 + sine))); }

double atan(double tangent) { return atan2(tangent, 1); }

double atan2(double y, double x) {
  const double across = std::abs(y);
  const double along = std::abs(x);
  if (std::isnan(across + along)) return across + along;
  const bool is_steep = across > along;
  // Zero over zero is taken as 0, and infinity over infinity as 1.
  const double slope = across == along ? (along > 0 ? 1 : 0) : std::min(across, along) / std::max(across, along);
  const Wide small = near_atan(slope);
  // The angle is the small one, added to or taken from so many quarter turns.
  const double quarters = is_steep ? 1 : std::signbit(x) ? 2 : 0;
  const double way = is_steep == std::signbit(x) ? 1 : -1;
  return std::copysign(
      (quarters * kQuarterTurn.head + way * small.head) + (quarters * kQuarterTurn.tail + way * small.tail), y);
}

}  // namespace nestwright::trig

namespace nestwright {

// Whole quarter turns are taken off by the method of Cody and Waite: pi/2 is split so that each product is exact.
Point direction(double radians) {
  constexpr double kLargest = 1e6;  // past this the products are not exact, and no drawing means such an angle
  if (!std::isfinite(radians)) return {std::nan(""), std::nan("")};
  if (std::abs(radians) > kLargest) radians = std::fmod(radians, 2 * kPi);
  const double quarters = std::floor(radians * (2 / kPi) + 0.5);
  if (quarters == 0) return trig::near_direction({radians, 0});
  const double first = radians - quarters * 0x1.921fb544p0;
  const double second = quarters * 0x1.0b4611a6p-34;
  const double rough = first - second;
  const double lost = ((first - rough) - second) - quarters * 0x1.3198a2e037073p-69;
  const double head = rough + lost;
  Point way = trig::near_direction({head, (rough - head) + lost});
  for (int turns = static_cast<int>(quarters) & 3; turns > 0; --turns) way = left_of(way);
  return way;
}

double angle_of(Point v) { return trig::atan2(v.y, v.x); }

}  // namespace nestwright
