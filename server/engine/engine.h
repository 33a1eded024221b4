#pragma once

#include "engine/acoustics.h"
#include "engine/body_feed.h"
#include "engine/crowd.h"
#include "engine/head.h"
#include "engine/master.h"
#include "engine/scenery.h"
#include "spatial/feeds.h"

namespace footfall::engine {

/// Commands in, samples and events out. It has no clock, thread or file, so the same commands give
/// the same samples whoever drives it, and in whatever portions.
class Engine {
 public:
  /// Before the first block, slot 0 must be given a surface and a shoe, and so must each region's.
  Engine(const Setup& setup, Mailbox& mailbox);

  [[nodiscard]] int channel_count() const noexcept { return static_cast<int>(out_.size()); }

  /// Fills any number of interleaved frames. Audio thread.
  void render(std::span<float> interleaved) noexcept;

  /// The first frame that a command can still be in time for. Audio thread.
  [[nodiscard]] std::int64_t next_frame() const noexcept { return frame_; }

  /// The greatest sample of the last `render`. Audio thread.
  [[nodiscard]] float peak() const noexcept { return peak_; }

  /// Any thread.
  [[nodiscard]] float level_db() const noexcept { return master_.level_db(); }

 private:
  void render_block() noexcept;
  void report_glimpse() noexcept;
  void install(const protocol::Action& action, Parcel& parcel) noexcept;
  void act(const protocol::Action& action, int frame) noexcept;

  Setup setup_;
  Mailbox& mailbox_;
  float radius_m_;
  Head head_;
  Crowd crowd_;
  Scenery scenery_;
  spatial::Mixer mixer_;
  Acoustics acoustics_;
  spatial::Feeds feeds_;
  BodyFeed body_;
  Master master_;
  std::vector<dsp::Block> out_;
  std::int64_t frame_ = 0;
  std::int64_t next_glimpse_ = 0;
  int unread_frames_ = 0;
  float peak_ = 0.0F;
};

}  // namespace footfall::engine
