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

/// What an input gives its sound to, on an audio thread.
class Capturer {
 public:
  virtual ~Capturer() = default;

  virtual void capture(std::span<const float> interleaved) noexcept = 0;
};

struct Format {
  int channels;
  int sample_rate_hz;
  int block_frames;
};

/// One direction of a sound card, or what stands in for one. It runs from `start` until it is
/// destroyed.
template <typename Client>
class Stream {
 public:
  virtual ~Stream() = default;

  /// Throws InputError.
  virtual void start(Client& client) = 0;
};

using Output = Stream<Renderer>;
using Input = Stream<Capturer>;

}  // namespace footfall::io
