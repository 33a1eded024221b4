#pragma once

#include <array>
#include <span>
#include <vector>

#include "dsp/block.h"
#include "dsp/random.h"

namespace footfall::dsp {

/// What trunks, walls and slopes send back of a far sound: a feedback delay network (Jot and
/// Chaigne, 1991). Every delay is longer than a block, so it works a whole block at a time.
class DiffuseEcho {
 public:
  struct Parameters {
    float reverberation_s = 1.0F;  ///< It falls by 60 dB in this time.
    float gain = 0.0F;             ///< Its RMS, beside that of steady noise that feeds it.
  };

  /// Each seed gives other delays.
  DiffuseEcho(const Parameters& parameters, float sample_rate_hz, Seed seed);

  /// Adds a block's echo to it. Audio thread.
  void process(std::span<float> signal) noexcept;

  /// How long the echo of a loud sound stays audible.
  [[nodiscard]] float tail_s() const noexcept { return tail_s_; }

 private:
  static constexpr int kLines = 8;

  /// A ring whose length is its delay.
  struct Line {
    std::vector<float> samples;
    std::size_t place = 0;
    float keep = 0.0F;

    void read(std::span<float> out) const noexcept;
    void write(std::span<const float> in) noexcept;
  };

  std::array<Line, kLines> lines_;
  std::array<Block, kLines> arrivals_;
  float input_gain_ = 0.0F;
  float tail_s_;
};

}  // namespace footfall::dsp
