#include "analysis/onsets.h"

#include <algorithm>
#include <cmath>

#include "dsp/units.h"

namespace footfall::analysis {
namespace {

constexpr float kOnsetFrameS = 0.005F;

/// Each band's power in each frame.
std::vector<Series> onset_bands(const Recording& recording, std::size_t frame_length) {
  constexpr std::array kEdgesHz{100.0F, 300.0F, 700.0F, 1600.0F, 3500.0F, 8000.0F, 16000.0F};
  std::vector<Series> bands;
  for (std::size_t edge = 0; edge + 1 < kEdgesHz.size(); ++edge) {
    if (kEdgesHz[edge] > 0.4F * recording.rate_hz()) break;
    const dsp::Section above{dsp::Shape::kHighpass, kEdgesHz[edge]};
    const dsp::Section below{dsp::Shape::kLowpass, kEdgesHz[edge + 1]};
    bands.push_back(frame_powers(recording.samples(), frame_length, {above, above, below, below},
                                 recording.rate_hz()));
  }
  return bands;
}

/// Sums over the bands, for each frame.
struct Growth {
  Series square_rises_db;
  Series coming_powers;
};

/// Adds how far the sound that is to come stands above the sound that has been. The past is
/// remembered for longer, which keeps a toe in the shadow of its heel.
void add_band(View powers, float least_floor, Growth& growth) {
  constexpr float kRange = 1e-3F;  // What is 30 dB under the loud moments is background.
  const float keep_ahead = dsp::decay_factor(kOnsetFrameS, 0.04F);
  const float keep_behind = dsp::decay_factor(kOnsetFrameS, 0.12F);
  const Series smooth = moving_mean(powers, 2);
  const float floor =
      std::max({quantile(smooth, 0.1), kRange * quantile(smooth, 0.99), least_floor});

  Series coming(powers.size());
  float ahead = std::sqrt(2.0F * floor);
  float behind = ahead;
  for (std::size_t frame = powers.size(); frame-- > 0;) {
    coming[frame] = ahead = std::lerp(std::sqrt(powers[frame] + floor), ahead, keep_ahead);
  }
  for (std::size_t frame = 0; frame < powers.size(); ++frame) {
    const float rise_db = std::max(dsp::db_from_gain(coming[frame] / behind), 0.0F);
    growth.square_rises_db[frame] += rise_db * rise_db;
    growth.coming_powers[frame] += coming[frame] * coming[frame];
    behind = std::lerp(std::sqrt(powers[frame] + floor), behind, keep_behind);
  }
}

}  // namespace

std::vector<Onset> find_onsets(const Recording& recording) {
  constexpr std::size_t kReachFrames = 12;
  constexpr float kLeastRiseDb = 1.0F;
  constexpr float kEmptyBand = 1e-6F;
  const std::size_t frame_length = recording.frames_in(kOnsetFrameS);
  const std::vector<Series> bands = onset_bands(recording, frame_length);
  float loudest = 1e-12F;
  for (const Series& band : bands) loudest = std::max(loudest, largest(band));

  const std::size_t frames = bands[0].size();
  Growth growth{Series(frames), Series(frames)};
  for (const Series& band : bands) add_band(band, kEmptyBand * loudest, growth);

  const View squares = growth.square_rises_db;
  std::vector<Onset> onsets;
  for (std::size_t frame = 0; frame < frames; ++frame) {
    const float rise_db = std::sqrt(squares[frame] / bands.size());
    const std::size_t from = frame - std::min(frame, kReachFrames);
    const std::size_t to = std::min(frame + kReachFrames + 1, frames);
    if (rise_db > kLeastRiseDb && squares[frame] == largest(squares.subspan(from, to - from))) {
      onsets.push_back({frame * frame_length / double{recording.rate_hz()}, rise_db,
                        static_cast<float>(power_to_db(growth.coming_powers[frame]))});
    }
  }
  return onsets;
}

}  // namespace footfall::analysis
