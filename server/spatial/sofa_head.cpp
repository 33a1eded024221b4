#include "spatial/sofa_head.h"

#include <mysofa.h>

#include <algorithm>
#include <filesystem>

#include "protocol/input_error.h"

namespace footfall::spatial {

SofaHead::SofaHead(const std::string& file, float sample_rate_hz) : sofa_(nullptr, mysofa_close) {
  const std::string path = file.empty() ? FOOTFALL_DEFAULT_SOFA : file;
  if (!std::filesystem::is_regular_file(path)) throw InputError(path, 0, "there is no such file");
  int error = MYSOFA_OK;
  sofa_.reset(mysofa_open(path.c_str(), sample_rate_hz, &taps_, &error));
  if (!sofa_) {
    throw InputError(path, 0,
                     "is not a SOFA file of the SimpleFreeFieldHRIR kind (libmysofa error " +
                         std::to_string(error) + ")");
  }
}

std::array<std::vector<float>, 2> SofaHead::responses(Vec3 direction) const {
  constexpr float kLongestDelayFrames = 4096.0F;
  std::array ears{std::vector<float>(taps_), std::vector<float>(taps_)};
  std::array<float, 2> delay_frames{};
  // SOFA's axes are front, left and up. Blending neighbours would comb-filter them.
  mysofa_getfilter_float_nointerp(sofa_.get(), direction.y, -direction.x, direction.z,
                                  ears[0].data(), ears[1].data(), &delay_frames[0],
                                  &delay_frames[1]);
  for (std::size_t ear = 0; ear < ears.size(); ++ear) {
    const float delay = std::clamp(delay_frames[ear], 0.0F, kLongestDelayFrames);
    ears[ear].insert(ears[ear].begin(), std::lround(delay), 0.0F);
  }
  return ears;
}

}  // namespace footfall::spatial
