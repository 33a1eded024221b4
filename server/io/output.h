#pragma once

#include <span>

namespace footfall::io {

/// What an output calls for its sound, on the audio thread.
class Renderer {
 public:
  virtual ~Renderer() = default;

  /// `underran` says that the device ran dry since the last call.
  virtual void render(std::span<float> interleaved, bool underran) noexcept = 0;
};

struct Format {
  int channels;
  int sample_rate_hz;
  int block_frames;
};

/// A sound card, or what stands in for one. It plays from `start` until it is destroyed.
class Output {
 public:
  virtual ~Output() = default;

  /// Throws InputError.
  virtual void start(Renderer& renderer) = 0;
};

}  // namespace footfall::io
