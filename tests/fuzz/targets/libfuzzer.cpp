// libFuzzer's way in. FOOTFALL_FUZZ_TARGET names the target.

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <stdexcept>

#include "targets.h"

namespace footfall::fuzz {
namespace {

const Target& chosen_target() {
  const char* const name = std::getenv("FOOTFALL_FUZZ_TARGET");
  const auto* found = std::find_if(kTargets.begin(), kTargets.end(), [&](const Target& target) {
    return name != nullptr && target.name == name;
  });
  if (found == kTargets.end()) throw std::invalid_argument("FOOTFALL_FUZZ_TARGET names no target");
  return *found;
}

}  // namespace
}  // namespace footfall::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  static const footfall::fuzz::Target& target = footfall::fuzz::chosen_target();
  target.run({reinterpret_cast<const char*>(bytes), size});
  return 0;
}
