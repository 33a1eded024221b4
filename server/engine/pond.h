#pragma once

#include "engine/mailbox.h"
#include "footsteps/ice_contact.h"

namespace footfall::engine {

/// The one sheet of ice that lies under every surface that can crack, and the sound of its cracks.
/// For the audio thread.
class Pond {
 public:
  /// Cracks that can sound from different places at once.
  static constexpr int kVoices = 8;

  explicit Pond(const Setup& setup);

  /// Makes the ice whole at the start of the next block.
  void freeze() noexcept { freezing_ = true; }
  void revise(const footsteps::Surface& surface) noexcept;

  // Each block is opened, trodden by each walker once it has rendered, and then rendered.

  void open_block(std::int64_t frame, Mailbox& mailbox) noexcept;
  /// The walker must outlive the cracks that it makes, which play at its gain and as late as its
  /// steps do.
  void tread(const PlacedWalker& placed, int number, const Ground& ground,
             Mailbox& mailbox) noexcept;
  void render(const Ground& ground, protocol::FootstepsMode mode, const Stage& stage) noexcept;

  /// Adds the cracks of that block, as they reach `point` through the sheet.
  void add_felt_at(Vec3 point, std::span<float> out) const noexcept;

 private:
  /// It plays the layers that cracks drive, from the tip of one crack.
  struct Voice {
    FloorSound place;
    footsteps::Step step;
    Vec3 tip;
    int line = 0;
    const PlacedWalker* cause = nullptr;  ///< Null while it is free.
  };

  /// A crack that has happened, and is yet to be heard.
  struct Unheard {
    footsteps::IceContact::Crack crack;
    int surface = 0;  ///< Its slot.
    const PlacedWalker* cause = nullptr;
    std::int64_t frame = 0;
  };

  [[nodiscard]] Voice& voice_for(int line, Vec3 tip) noexcept;
  void sound(const Unheard& unheard, const Ground& ground) noexcept;

  /// Room for one from every foot, and as many again that are held back.
  dsp::FixedVector<Unheard, 4 * kMaxWalkers> unheard_;
  models::IceSheet sheet_;
  std::array<std::array<footsteps::IceContact, 2>, kMaxWalkers> contacts_;
  std::vector<Voice> voices_;
  footsteps::Shoe no_shoe_;
  dsp::Timing timing_;
  dsp::Random random_;
  std::int64_t frame_ = 0;
  bool freezing_ = false;
};

}  // namespace footfall::engine
