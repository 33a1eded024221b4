#include "engine/master.h"

#include "dsp/kernels/gain.h"

namespace footfall::engine {
namespace {

constexpr float kMuteGlideS = 0.01F;
constexpr float kSpeakerTestS = 1.0F;
/// A test that is switched on ends by itself, in case its client has gone.
constexpr float kLongestSpeakerTestS = 120.0F;

std::vector<ChannelStrip> strips_for(const Setup& setup) {
  std::vector<spatial::Speaker> speakers = setup.layout.speakers;
  float farthest_m = 0.0F;
  for (const spatial::Speaker& speaker : speakers) {
    farthest_m = std::max(farthest_m, speaker.distance_m());
  }
  if (setup.layout.subwoofer) speakers.push_back(*setup.layout.subwoofer);

  std::vector<ChannelStrip> strips(setup.channel_count(), ChannelStrip(setup.timing, 0.0F, 0.0F));
  for (const spatial::Speaker& speaker : speakers) {
    const float early_s =
        std::max(farthest_m - speaker.distance_m(), 0.0F) / dsp::kSpeedOfSoundMPerS;
    strips[speaker.channel] =
        ChannelStrip(setup.timing, speaker.gain_db, early_s + speaker.delay_s);
  }
  return strips;
}

std::optional<dsp::Limiter> hearing_guard_for(const Setup& setup) {
  const Calibration& calibration = setup.calibration;
  if (!calibration.ceiling_db_spl || !calibration.reference_db_spl) return std::nullopt;
  float sum = dsp::gain_from_db(*calibration.ceiling_db_spl - *calibration.reference_db_spl +
                                kSoundLevelDb);
  float nearest_share = 1.0F;
  for (const spatial::Speaker& speaker : setup.layout.speakers) {
    nearest_share = std::min(nearest_share, speaker.distance_m() / setup.layout.mean_distance_m());
  }
  sum *= nearest_share;
  // Two ears, and the channels of an ambisonic mix, do not add up in one place.
  const spatial::Layout::Kind kind = setup.layout.kind;
  if (kind == spatial::Layout::Kind::kBinaural || kind == spatial::Layout::Kind::kAmbix) {
    return dsp::Limiter(setup.timing, {.channel = sum});
  }
  return dsp::Limiter(setup.timing, {.channel = sum, .sum = sum});
}

}  // namespace

Master::Master(const Setup& setup)
    : timing_(setup.timing),
      layout_channels_(setup.layout.channel_count()),
      gain_(timing_),
      mute_(timing_, 0.0F, kMuteGlideS),
      test_(setup),
      hearing_guard_(hearing_guard_for(setup)),
      strips_(strips_for(setup)),
      limiter_(timing_, {.channel = dsp::gain_from_db(setup.calibration.ceiling_dbfs)}) {}

void Master::act(const protocol::Action& action) noexcept {
  using enum protocol::Address;
  if (action.address == kMasterGain) gain_.set_db(action.number());
  if (action.address == kMasterMute) mute_.mute(action.on());
  if (action.address == kSpeakerGain) strips_[action.index - 1].set_gain_db(action.number());
  if (action.address == kSpeakerDelay) strips_[action.index - 1].set_delay_s(action.number());
  if (action.address == kSpeakerTest) {
    const float switched_s = action.on() ? kLongestSpeakerTestS : 0.0F;
    test_.play(action.index - 1, action.count == 0 ? kSpeakerTestS : switched_s);
  }
}

void Master::apply(dsp::Ramp gain, std::span<dsp::Block> channels) const noexcept {
  if (gain.from == 1.0F && gain.to == 1.0F) return;
  for (dsp::Block& channel : channels) dsp::scale(gain, channel.first(timing_.block_frames));
}

void Master::measure(std::span<const dsp::Block> channels) noexcept {
  for (const dsp::Block& channel : channels) {
    energy_ += dsp::sum_squares(channel.first(timing_.block_frames));
  }
  measured_frames_ += timing_.block_frames;
  if (measured_frames_ < timing_.sample_rate_hz) return;
  power_.store(energy_ / measured_frames_, std::memory_order_relaxed);
  energy_ = 0.0F;
  measured_frames_ = 0;
}

float Master::process(std::span<dsp::Block> channels, bool first_block) noexcept {
  apply(gain_.advance(first_block), channels);
  test_.render(channels);
  apply(mute_.advance(first_block), channels);
  if (hearing_guard_) hearing_guard_->process(channels.first(layout_channels_));
  measure(channels.first(layout_channels_));
  for (std::size_t index = 0; index < channels.size(); ++index) {
    strips_[index].process(channels[index].first(timing_.block_frames), first_block);
  }
  limiter_.process(channels);

  float greatest = 0.0F;
  for (std::size_t index = 0; index < channels.size(); ++index) {
    const float peak = dsp::peak(channels[index].first(timing_.block_frames));
    peaks_[index] = std::max(peaks_[index], peak);
    greatest = std::max(greatest, peak);
  }
  return greatest;
}

}  // namespace footfall::engine
