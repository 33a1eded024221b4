#include "engine/speaker_test.h"

#include "dsp/kernels/gain.h"

namespace footfall::engine {

SpeakerTest::SpeakerTest(const Setup& setup)
    : timing_(setup.timing),
      noise_(timing_.sample_rate_hz, setup.seed.child("speaker test")),
      channels_(setup.channel_count(),
                {{timing_, kGlideS, 0.0F}, dsp::gain_from_db(kSoundLevelDb)}) {
  // As the panner does, so that every speaker reads the same on a meter at the centre.
  for (const spatial::Speaker& speaker : setup.layout.speakers) {
    channels_[speaker.channel].gain *= speaker.distance_m() / setup.layout.mean_distance_m();
  }
}

void SpeakerTest::render(std::span<dsp::Block> out) noexcept {
  dsp::Block block;
  std::span<float> noise;
  for (std::size_t index = 0; index < channels_.size(); ++index) {
    Channel& channel = channels_[index];
    if (channel.left_s <= 0.0 && channel.glide.value() == 0.0F) continue;
    channel.glide.aim(channel.left_s > 0.0 ? channel.gain : 0.0F);
    channel.left_s -= timing_.block_s();
    if (noise.empty()) noise_.render({1.0F}, noise = block.first(timing_.block_frames));
    dsp::add_scaled(noise, channel.glide.advance(), out[index].samples);
  }
}

}  // namespace footfall::engine
