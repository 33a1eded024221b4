#pragma once

#include <array>
#include <memory>
#include <string>
#include <vector>

#include "protocol/geometry.h"

struct MYSOFA_EASY;

namespace footfall::spatial {

/// The head-related impulse responses of a SOFA file.
class SofaHead {
 public:
  /// An empty name is the KEMAR head (Gardner and Martin, 1994). Throws InputError.
  SofaHead(const std::string& file, float sample_rate_hz);

  /// Left and right, of the nearest direction that was measured, with the file's delays applied.
  [[nodiscard]] std::array<std::vector<float>, 2> responses(Vec3 direction) const;

 private:
  std::unique_ptr<MYSOFA_EASY, void (*)(MYSOFA_EASY*)> sofa_;
  int taps_ = 0;
};

}  // namespace footfall::spatial
