// Lines of G-code, in a form that every dialect reads alike.
#pragma once

#include <string>
#include <string_view>

#include "nestwright/geometry/segment.hpp"
#include "nestwright/model/machine.hpp"

namespace nestwright::formats {

// It takes millimetres in the machine's coordinates, and leaves out the words that would change nothing.
class Blocks {
 public:
  explicit Blocks(const Machine& machine);

  void line(std::string_view text);
  // Any text is safe, so long as our own words come first.
  void comment(std::string_view text);
  void dwell(double seconds);
  // A shop's own lines. They may have moved the head.
  void own(std::string_view block);

  void rapid(Point to);
  void rapid_z(double z);
  // The path starts where the last ended. With no feed, the controller's own stays in force.
  void feed(const Segment& path, std::optional<double> z, std::optional<double> feed);
  std::string length(double mm) const;
  std::string speed(double mm_a_minute) const;
  // After a line that set these unseen.
  void forget_z_and_feed();

  double z() const { return z_; }
  std::string text() && { return std::move(text_); }

 private:
  double rounded(double mm) const;
  std::string place(Point to);

  Dialect dialect_;
  double unit_;
  int places_;
  Point at_;
  double z_;
  std::string feed_;
  std::string text_;
};

}  // namespace nestwright::formats
