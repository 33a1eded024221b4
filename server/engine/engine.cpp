#include "engine/engine.h"

#include "dsp/denormals.h"

namespace footfall::engine {

Engine::Engine(const Setup& setup, Mailbox& mailbox)
    : setup_(setup),
      mailbox_(mailbox),
      radius_m_(setup.layout.radius_m()),
      head_(setup.timing),
      crowd_(setup),
      scenery_(setup),
      mixer_(setup.timing, setup.layout),
      acoustics_(setup.timing),
      feeds_(setup.timing, setup.layout),
      body_(setup),
      master_(setup),
      out_(setup.channel_count()) {
  feeds_.set_shoe_crossover(protocol::row_of(protocol::Address::kCrossover).arguments.fallback);
}

void Engine::install(const protocol::Action& action, Parcel& parcel) noexcept {
  std::visit(
      [&]<typename Held>(Held& held) {
        if constexpr (std::is_same_v<Held, std::unique_ptr<Source>>) {
          scenery_.install(action.index, held, action.address == protocol::Address::kScene,
                           frame_ == 0);
        } else if constexpr (std::is_same_v<Held, std::unique_ptr<spatial::Reverb>>) {
          acoustics_.install(held, frame_ == 0);
        } else if constexpr (!std::is_same_v<Held, std::monostate>) {
          crowd_.install(action.index, held);
        }
      },
      parcel);
}

void Engine::act(const protocol::Action& action, int frame) noexcept {
  using enum protocol::Address;
  const auto within = [&](protocol::Address first, protocol::Address last) {
    return action.address >= first && action.address <= last;
  };
  if (within(kGrf, kCircle) || within(kFootstepsMode, kFreeze)) {
    crowd_.act(action, frame);
  } else if (action.address == kTileForce) {
    crowd_.press_tile(action, frame,
                      static_cast<double>(frame_ + frame) / setup_.timing.sample_rate_hz);
  } else if (within(kListenerPosition, kListenerQuaternion)) {
    head_.act(action);
  } else if (within(kSoundscapeMode, kSourceNear)) {
    scenery_.act(action);
  } else if (action.address == kReverbGain) {
    acoustics_.set_gain_db(action.number());
  } else if (action.address == kCrossover) {
    feeds_.set_shoe_crossover(action.number());
    body_.set_crossover(action.number());
  } else if (within(kMasterGain, kSpeakerDelay)) {
    master_.act(action);
  }
}

void Engine::render_block() noexcept {
  const std::int64_t end = frame_ + setup_.timing.block_frames;
  while (Command* const command = mailbox_.due(end)) {
    const std::int64_t frame = std::max(command->frame, frame_);
    if (command->parcel.index() != 0) {
      install(command->action, command->parcel);
    } else {
      act(command->action, static_cast<int>(frame - frame_));
    }
    mailbox_.done(frame);
  }

  const bool first_block = frame_ == 0;
  const Stage stage{mixer_,    setup_.layout, head_.advance(first_block), acoustics_.open_send(),
                    radius_m_, first_block};
  crowd_.render(stage, head_.target().position, frame_, mailbox_);
  scenery_.render(stage, crowd_.stamped(), mailbox_);
  const std::span<dsp::Block> mix = mixer_.mix();
  acoustics_.render(mix, first_block, mailbox_);

  for (dsp::Block& channel : out_) channel.clear();
  feeds_.render(mix, out_);
  body_.render(crowd_.listener(), crowd_.pond(), out_);
  peak_ = std::max(peak_, master_.process(out_, first_block));
  frame_ = end;
  if (frame_ >= next_glimpse_) report_glimpse();
}

void Engine::report_glimpse() noexcept {
  next_glimpse_ += static_cast<std::int64_t>(setup_.timing.sample_rate_hz / Glimpse::kPerS);
  Glimpse glimpse;
  crowd_.describe(glimpse);
  scenery_.describe(glimpse);
  master_.describe(glimpse);
  mailbox_.report(glimpse);
}

void Engine::render(std::span<float> interleaved) noexcept {
  const dsp::FlushDenormals flush_denormals;
  const std::size_t channels = out_.size();
  peak_ = 0.0F;
  while (interleaved.size() >= channels) {
    if (unread_frames_ == 0) {
      render_block();
      unread_frames_ = setup_.timing.block_frames;
    }
    const std::size_t first = setup_.timing.block_frames - unread_frames_;
    const std::size_t frames = std::min<std::size_t>(unread_frames_, interleaved.size() / channels);
    for (std::size_t channel = 0; channel < channels; ++channel) {
#pragma GCC unroll 8
      for (std::size_t frame = 0; frame < frames; ++frame) {
        interleaved[frame * channels + channel] = out_[channel].samples[first + frame];
      }
    }
    unread_frames_ -= static_cast<int>(frames);
    interleaved = interleaved.subspan(frames * channels);
  }
}

}  // namespace footfall::engine
