#pragma once

#include <vector>

#include "dsp/sample_ring.h"
#include "io/repeater.h"
#include "io/sound_writer.h"

namespace footfall::io {

/// Takes the output to a file on a thread of its own. A slow or full disk is reported, and costs
/// the recording but never the sound.
class Recorder {
 public:
  Recorder(SoundWriter writer, int channels, int sample_rate_hz);

  /// Audio thread.
  void push(std::span<const float> interleaved) noexcept;

 private:
  void drain();

  SoundWriter writer_;
  dsp::SampleRing ring_;
  /// Samples that found no room. Silence is written for them, so the rest stays in time.
  std::atomic<std::size_t> missed_ = 0;
  std::vector<float> run_;
  bool failed_ = false;
  Repeater thread_;
};

}  // namespace footfall::io
