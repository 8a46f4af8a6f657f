#include "geometry/trigonometry.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "nesting/random.hpp"
#include "nestwright/geometry/point.hpp"

namespace nestwright {
namespace {

// How many units in the last place lie between our answer and the C library's, which has more digits.
double ulps(double ours, long double exact) {
  const double size = std::abs(static_cast<double>(exact));
  return static_cast<double>(std::abs(ours - exact) / (std::nextafter(size, kInfinity) - size));
}

TEST(Trigonometry, AgreesWithTheCLibraryToTheLastDigits) {
  nesting::Random random(1);
  const auto any_size = [&] {
    const double size = std::pow(10, 12 * random.share() - 9);
    return size * (2 * random.share() - 1);
  };
  for (int trial = 0; trial < 100'000; ++trial) {
    const double x = trial % 2 == 0 ? any_size() : 14 * random.share() - 7;
    const double y = trial % 3 == 0 ? any_size() : 2 * random.share() - 1;
    const long double wide = x;
    ASSERT_LE(ulps(trig::sin(x), std::sin(wide)), 1) << x;
    ASSERT_LE(ulps(trig::cos(x), std::cos(wide)), 1) << x;
    ASSERT_LE(ulps(trig::tan(x), std::tan(wide)), 3) << x;
    ASSERT_LE(ulps(trig::atan(x), std::atan(wide)), 3) << x;
    ASSERT_LE(ulps(trig::atan2(x, y), std::atan2(wide, static_cast<long double>(y))), 3) << x << " " << y;
    if (std::abs(x) <= 1) {
      ASSERT_LE(ulps(trig::asin(x), std::asin(wide)), 3) << x;
    }
  }
}

TEST(Trigonometry, GivesTheCLibrarysAnswersOnTheAxesAndDiagonals) {
  for (const double y : {-kInfinity, -1.0, -0.0, 0.0, 1.0, kInfinity}) {
    for (const double x : {-kInfinity, -1.0, -0.0, 0.0, 1.0, kInfinity}) {
      EXPECT_EQ(trig::atan2(y, x), std::atan2(y, x)) << y << " " << x;
      EXPECT_EQ(std::signbit(trig::atan2(y, x)), std::signbit(y));
    }
  }
  for (int quarters = -8; quarters <= 8; ++quarters) {
    const double angle = quarters * kPi / 2;
    EXPECT_EQ(direction(angle), (Point{std::cos(angle), std::sin(angle)})) << quarters;
  }
}

TEST(Trigonometry, TakesAnyNumber) {
  EXPECT_NEAR(length(direction(1e300)), 1, 1e-15);
  EXPECT_TRUE(std::isnan(trig::sin(kInfinity)));
  EXPECT_TRUE(std::isnan(trig::atan(std::nan(""))));
  EXPECT_TRUE(std::isnan(trig::asin(2)));
}

}  // namespace
}  // namespace nestwright
