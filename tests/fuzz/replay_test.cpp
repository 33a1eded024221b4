#include <gtest/gtest.h>

#include "support/files.h"
#include "targets/targets.h"

namespace footfall::fuzz {
namespace {

/// The seeds, and each input with which the fuzzer has found a fault, whole and cut short.
TEST(FuzzTargets, KeepTheirPromisesForEveryKeptInput) {
  constexpr std::size_t kCuts = 16;
  for (const Target& target : kTargets) {
    int inputs = 0;
    for (const std::filesystem::path& file : std::filesystem::directory_iterator(
             test::project_path("tests/fuzz/inputs") / target.name)) {
      const std::string bytes = test::contents_of(file);
      for (std::size_t cut = 0; cut <= kCuts; ++cut) {
        const std::size_t size = bytes.size() * cut / kCuts;
        EXPECT_NO_THROW(target.run(bytes.substr(0, size))) << size << " bytes of " << file;
      }
      ++inputs;
    }
    EXPECT_GT(inputs, 0) << target.name;
  }
}

}  // namespace
}  // namespace footfall::fuzz
