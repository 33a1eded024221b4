#include "io/files/recorder.h"

#include <algorithm>

#include "io/files/sound_writer.h"
#include "protocol/input_error.h"

namespace footfall::io {

Recorder::Recorder(const std::string& name, Sink sink, int channels, int sample_rate_hz)
    : sink_(std::move(sink)),
      health_(name),
      ring_(std::size_t{kBufferS} * sample_rate_hz * channels),
      run_(static_cast<std::size_t>(sample_rate_hz / 4) * channels),
      thread_(std::chrono::milliseconds(100), [this] { drain(); }) {}

void Recorder::push(std::span<const float> interleaved) noexcept {
  // Nothing may follow a gap into the ring until the gap has been written.
  if (missed_ > 0 || !ring_.write(interleaved)) missed_ += interleaved.size();
}

void Recorder::drain() {
  const auto next_run = [this](std::size_t& left) {
    const std::span<float> run = std::span(run_).first(std::min(left, run_.size()));
    left -= run.size();
    return run;
  };
  const bool has_gap = missed_ > 0;
  for (std::size_t left = ring_.filled(); left > 0;) {
    const std::span<float> run = next_run(left);
    ring_.read(run);
    write(run);
  }
  if (!has_gap) return;
  std::size_t left = missed_.exchange(0);
  health_.note_gap();
  std::fill(run_.begin(), run_.end(), 0.0F);
  while (left > 0) write(next_run(left));
}

void Recorder::write(std::span<const float> run) {
  if (!sink_) return;
  health_.attend([&]() -> std::string {
    try {
      sink_(run);
      return "";
    } catch (const InputError& error) {
      sink_ = nullptr;
      return std::string(error.what()) + "; the recording ends here, and the sound goes on";
    }
  });
}

Recorder::Sink open_recording(const std::filesystem::path& file, int channels, int sample_rate_hz,
                              const std::string& layout) {
  constexpr std::uintmax_t kMostSparedBytes = 256U << 20U;
  const auto writer = std::make_shared<SoundWriter>(file, channels, sample_rate_hz, layout);
  const auto free_bytes = [file] {
    std::error_code unknown;
    return is_regular_file(file, unknown) ? space(file, unknown).available : UINTMAX_MAX;
  };
  const std::uintmax_t spared_bytes = std::min(free_bytes() / 10, kMostSparedBytes);
  return [=](std::span<const float> run) {
    if (free_bytes() < spared_bytes + run.size_bytes()) {
      throw InputError(file, 0, "the disk is nearly full");
    }
    writer->write(run);
  };
}

}  // namespace footfall::io
