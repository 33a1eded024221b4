#pragma once

#include <array>
#include <span>
#include <vector>

namespace footfall::dsp {

inline constexpr int kEchoLines = 8;

/// A delay of any length in a ring of whole blocks. The ring's first block is kept again after
/// its end, so that a read never has to wrap.
struct EchoLine {
  EchoLine() = default;
  /// It delays by at least `kMaxBlockFrames`. Each pass through it scales a wave by `gain`.
  EchoLine(int delay_frames, float gain);

  std::size_t length = 0;
  std::size_t read = 0;
  std::size_t write = 0;
  float keep = 0.0F;
  std::vector<float> samples;
};

using EchoLines = std::array<EchoLine, kEchoLines>;

/// Feeds a whole block into every line, scatters the lines into each other by Hadamard's matrix,
/// and adds their sum to the block. The matrix is not normalised: it multiplies power by 8.
void circulate(EchoLines& lines, float input_gain, std::span<float> signal) noexcept;

}  // namespace footfall::dsp
