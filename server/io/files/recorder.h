#pragma once

#include <filesystem>

#include "dsp/sample_ring.h"
#include "io/files/file_health.h"
#include "io/repeater.h"

namespace footfall::io {

/// Takes the output to a file on a thread of its own. A slow or full disk costs the recording, but
/// never the sound.
class Recorder {
 public:
  static constexpr int kBufferS = 8;

  /// Takes whole frames. Throws InputError.
  using Sink = std::function<void(std::span<const float>)>;

  Recorder(const std::string& name, Sink sink, int channels, int sample_rate_hz);

  /// Audio thread.
  void push(std::span<const float> interleaved) noexcept;

  [[nodiscard]] const FileHealth& health() const { return health_; }

 private:
  void drain();
  void write(std::span<const float> run);

  Sink sink_;
  FileHealth health_;
  dsp::SampleRing ring_;
  /// Samples that found no room. Silence is written for them, so the rest stays in time.
  std::atomic<std::size_t> missed_ = 0;
  std::vector<float> run_;
  Repeater thread_;
};

/// A sound file that stops short of filling its disk: the log and the answers matter more, and the
/// log can give the sound again. Throws InputError.
[[nodiscard]] Recorder::Sink open_recording(const std::filesystem::path& file, int channels,
                                            int sample_rate_hz, const std::string& layout);

}  // namespace footfall::io
