#include "io/web/monitor.h"

#include "control/console.h"
#include "dsp/denormals.h"
#include "protocol/big_endian.h"
#include "protocol/input_error.h"

namespace footfall::io {

using Kind = spatial::Layout::Kind;

Monitor::Monitor(const engine::Setup& setup)
    : timing_{setup.timing.sample_rate_hz},
      layout_(setup.layout),
      channels_(setup.channel_count()),
      headphones_{.kind = Kind::kBinaural,
                  .order = layout_.kind == Kind::kAmbix ? layout_.order : 3,
                  .sofa_file = layout_.sofa_file},
      ring_(static_cast<std::size_t>(timing_.sample_rate_hz) / 2 * channels_),
      mixer_(timing_, headphones_),
      blocks_(channels_),
      routes_(channels_) {}

void Monitor::set_listening(const std::shared_ptr<PageSocket>& page, bool listening) {
  const std::scoped_lock lock(mutex_);
  std::erase(pages_, page);
  if (listening) pages_.push_back(page);
  if (listening && !thread_) thread_.emplace(std::chrono::milliseconds(20), [this] { pump(); });
}

void Monitor::set_listener(const spatial::Listener& listener) {
  const std::scoped_lock lock(mutex_);
  listener_ = listener;
}

void Monitor::mix_speakers(const spatial::Listener& listener) {
  std::vector<spatial::Speaker> speakers = layout_.speakers;
  if (layout_.subwoofer) speakers.push_back(*layout_.subwoofer);
  // Speakers that play one sound add up in amplitude here, as they would at one exact spot.
  const float share = std::pow(static_cast<float>(speakers.size()), -0.25F);
  for (const spatial::Speaker& speaker : speakers) {
    spatial::Route& route = routes_[speaker.channel];
    if (route.wants_aim()) {
      std::array<float, spatial::kMaxChannels> gains{};
      mixer_.panner().pan({speaker.position}, listener,
                          std::span(gains).first(mixer_.channel_count()));
      const float distance_m = std::max(length(speaker.position - listener.position), 0.5F);
      for (float& gain : gains) gain *= share * layout_.mean_distance_m() / distance_m;
      mixer_.aim(route, gains);
    }
    mixer_.add(blocks_[speaker.channel], route);
  }
}

void Monitor::hear_block(std::span<const float> frames, const spatial::Listener& listener,
                         std::string& pcm) {
  for (std::size_t index = 0; index < frames.size(); ++index) {
    blocks_[index % channels_].samples[index / channels_] = frames[index];
  }
  std::array ears{blocks_[0], blocks_[layout_.kind == Kind::kMono ? 0 : 1]};
  if (layout_.kind == Kind::kSpeakers) {
    mix_speakers(listener);
    binaural_->process(mixer_.mix(), ears);
  } else if (layout_.kind == Kind::kAmbix) {
    binaural_->process(blocks_, ears);
  }
  for (int frame = 0; frame < timing_.block_frames; ++frame) {
    for (std::size_t side = 0; side < ears.size(); ++side) {
      const float low_band = layout_.kind == Kind::kShoes ? blocks_[2 + side].samples[frame] : 0.0F;
      const auto sample =
          std::lround(32767.0F * std::clamp(ears[side].samples[frame] + low_band, -1.0F, 1.0F));
      pcm += {static_cast<char>(sample >> 8), static_cast<char>(sample)};
    }
  }
}

void Monitor::pump() {
  std::unique_lock lock(mutex_);
  std::erase_if(pages_, [](const auto& page) { return !page->connected(); });
  const std::vector<std::shared_ptr<PageSocket>> pages = pages_;
  const spatial::Listener listener = listener_;
  lock.unlock();

  try {
    if (!binaural_ && !pages.empty()) binaural_.emplace(timing_, headphones_);
  } catch (const InputError& error) {
    if (!pages.empty()) console::warn(error.what());
    for (const auto& page : pages) {
      page->send({"/error", {"/page/listen", error.what()}}, 0);
      set_listening(page, false);
    }
    return;
  }
  // A full ring holds what was played before anyone listened.
  std::vector<float> frames(timing_.block_frames * channels_);
  const bool stale = ring_.room() < ring_.filled() / 4;
  const dsp::FlushDenormals flush_denormals;
  std::string pcm;
  while (ring_.read(frames)) {
    if (!stale && !pages.empty()) hear_block(frames, listener, pcm);
  }
  if (pcm.empty()) return;
  using namespace std::string_literals;
  const std::string packet = "/page/sound\0,b\0\0"s + protocol::with_size(pcm);
  for (const auto& page : pages) page->send_packet(packet);
}

}  // namespace footfall::io
