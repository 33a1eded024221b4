#pragma once

#include <optional>

#include "dsp/sample_ring.h"
#include "engine/setup.h"
#include "io/repeater.h"
#include "io/web/page_socket.h"
#include "spatial/binaural.h"
#include "spatial/mixer.h"

namespace footfall::io {

/// What the listener hears, on headphones in a browser: each speaker is played from where it
/// stands. It works on a thread of its own, and only while a page is listening.
class Monitor {
 public:
  explicit Monitor(const engine::Setup& setup);

  /// For the audio thread to copy its output into.
  [[nodiscard]] dsp::SampleRing& ring() { return ring_; }

  void set_listening(const std::shared_ptr<PageSocket>& page, bool listening);
  void set_listener(const spatial::Listener& listener);

 private:
  void pump();
  void hear_block(std::span<const float> frames, const spatial::Listener& listener,
                  std::string& pcm);
  void mix_speakers(const spatial::Listener& listener);

  dsp::Timing timing_;
  spatial::Layout layout_;
  std::size_t channels_;
  spatial::Layout headphones_;
  dsp::SampleRing ring_;
  spatial::Mixer mixer_;
  std::optional<spatial::Binaural> binaural_;
  std::vector<dsp::Block> blocks_;
  std::vector<spatial::Route> routes_;
  std::mutex mutex_;
  std::vector<std::shared_ptr<PageSocket>> pages_;
  spatial::Listener listener_;
  std::optional<Repeater> thread_;
};

}  // namespace footfall::io
