#pragma once

namespace footfall::gait {

/// What one sensor reads in a usual step, learnt as the walker goes, and a step's force and
/// strength against that. Loads are above the baseline, in the sensor's own unit.
class LoadRange {
 public:
  /// A normalised stream is on our scale already, and nothing is learnt of it.
  explicit LoadRange(bool normalised) noexcept;

  /// A load that has been seen, though its contact was not.
  void allow_for(float load) noexcept;
  /// At the end of a contact. `impulse` is its load summed over time.
  void learn(float peak, float impulse) noexcept;

  /// The usual peak; 0 until a load has been seen.
  [[nodiscard]] float usual() const noexcept { return usual_; }
  /// Until a whole contact has been seen, `usual` is only a lower bound.
  [[nodiscard]] bool learnt() const noexcept { return contacts_ > 0; }
  [[nodiscard]] bool normalised() const noexcept { return normalised_; }

  /// `peak` is the highest load so far of a contact that is `age_s` old.
  [[nodiscard]] float force(float load, float peak, float age_s) const noexcept;
  /// Of a landing, from its rate of loading. That rate is learnt too.
  [[nodiscard]] float judge_landing(float load_per_s, float period_s) noexcept;

 private:
  bool normalised_;
  float usual_ = 0.0F;
  int contacts_ = 0;
  float usual_per_s_ = 0.0F;
};

}  // namespace footfall::gait
