#pragma once

#include "engine/engine.h"
#include "io/devices/stream.h"
#include "io/files/recorder.h"
#include "io/frame_clock.h"

namespace footfall::io {

/// All that happens on the audio thread: the engine, the recorder, the clock and the load meter.
class Player final : public StreamClient {
 public:
  /// `recorder` may be null.
  Player(engine::Engine& engine, Recorder* recorder, double sample_rate_hz)
      : engine_(engine),
        recorder_(recorder),
        sample_rate_hz_(sample_rate_hz),
        clock_(sample_rate_hz) {}

  void process(const Cycle& cycle) noexcept override;

  /// Before the first call: where to copy the output to, for as long as there is room.
  void tap(dsp::SampleRing& ring) noexcept { tap_ = &ring; }

  // Any thread.

  /// The frame for a message that arrives now.
  [[nodiscard]] std::int64_t now() const noexcept;
  [[nodiscard]] std::int64_t frames_played() const noexcept { return frames_; }
  [[nodiscard]] int underruns() const noexcept { return underruns_; }
  /// Calls that took longer than their sound lasts.
  [[nodiscard]] int late_blocks() const noexcept { return late_blocks_; }
  /// The greatest sample of the last few milliseconds.
  [[nodiscard]] float recent_peak() const noexcept { return recent_peak_; }
  /// The share of the time spent rendering, over about a second.
  [[nodiscard]] float load() const noexcept { return load_; }
  /// The same for the slowest block since this was last asked.
  [[nodiscard]] float take_peak_load() noexcept { return peak_load_.exchange(0.0F); }

 private:
  engine::Engine& engine_;
  Recorder* recorder_;
  dsp::SampleRing* tap_ = nullptr;
  double sample_rate_hz_;
  FrameClock clock_;
  std::atomic<std::int64_t> frames_ = 0;
  std::atomic<int> underruns_ = 0;
  std::atomic<int> late_blocks_ = 0;
  std::atomic<float> recent_peak_ = 0.0F;
  std::atomic<float> load_ = 0.0F;
  std::atomic<float> peak_load_ = 0.0F;
};

}  // namespace footfall::io
