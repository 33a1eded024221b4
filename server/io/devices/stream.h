#pragma once

#include <span>

namespace footfall::io {

enum class Direction { kOutput, kInput };

struct Format {
  int channels;
  int sample_rate_hz;
  int block_frames;
  Direction direction = Direction::kOutput;
};

/// One call of a device. Samples are interleaved, and the span of the other direction is empty.
struct Cycle {
  std::span<float> output;
  std::span<const float> input;
  bool ran_dry = false;  ///< Since the last call.
};

/// What a device calls, on its audio thread.
class StreamClient {
 public:
  virtual ~StreamClient() = default;
  virtual void process(const Cycle& cycle) noexcept = 0;
};

/// One direction of a sound card, or what stands in for one. It runs from `start` until it is
/// destroyed.
class Stream {
 public:
  virtual ~Stream() = default;
  /// Its thread gets real-time priority, where that is allowed. Throws InputError.
  virtual void start(StreamClient& client) = 0;
  /// Whether it may go on by itself once its calls have stopped, or must be opened again.
  [[nodiscard]] virtual bool may_resume() const = 0;
};

}  // namespace footfall::io
