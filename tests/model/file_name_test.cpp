#include "model/file_name.hpp"

#include <gtest/gtest.h>

namespace nestwright {
namespace {

TEST(PortableName, KeepsWhatWindowsAllows) {
  for (const char* name : {"oak_1.5mm", "console", "COM", "COM10", "a.con", ".hidden", "板 #2", ""}) {
    EXPECT_EQ(portable_name(name), name);
  }
}

TEST(PortableName, ChangesWhatWindowsDoesNot) {
  EXPECT_EQ(portable_name("CON"), "CON_");
  EXPECT_EQ(portable_name("nul.tar.gz"), "nul_.tar.gz");
  EXPECT_EQ(portable_name("Aux .dxf"), "Aux _.dxf");
  EXPECT_EQ(portable_name("lpt²"), "lpt²_");
  EXPECT_EQ(portable_name("Acme Inc."), "Acme Inc_");
  EXPECT_EQ(portable_name("a:b\t1/4\" "), "a_b_1_4__");
}

}  // namespace
}  // namespace nestwright
