#include "io/recorder.h"

#include "control/console.h"
#include "protocol/input_error.h"

namespace footfall::io {

constexpr std::size_t kRecorderBufferS = 4;

Recorder::Recorder(SoundWriter writer, int channels, int sample_rate_hz)
    : writer_(std::move(writer)),
      ring_(kRecorderBufferS * sample_rate_hz * channels),
      thread_(std::chrono::milliseconds(100), [this] { drain(); }) {}

void Recorder::push(std::span<const float> interleaved) noexcept {
  // Nothing may follow a gap into the ring until the gap has been written.
  if (missed_ > 0 || !ring_.write(interleaved)) missed_ += interleaved.size();
}

void Recorder::drain() {
  const std::size_t missed = missed_;
  run_.resize(ring_.filled());
  ring_.read(run_);
  run_.resize(run_.size() + (missed > 0 ? missed_.exchange(0) : 0));
  if (failed_) return;
  if (missed > 0) console::warn("the disk was too slow, and the recording has a silent gap");
  try {
    writer_.write(run_);
  } catch (const InputError& error) {
    failed_ = true;
    console::warn(std::string(error.what()) + " The recording ends here, and the sound goes on.");
  }
}

}  // namespace footfall::io
