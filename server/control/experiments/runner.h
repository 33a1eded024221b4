#pragma once

#include "control/controller.h"
#include "control/experiments/run.h"

namespace footfall::control {

/// Takes a participant through a run: it sends each trial's messages by the one way in, keeps its
/// time, and has its answers on the disk before it offers the next. For the control thread.
class Runner {
 public:
  enum class Phase { kIdle, kReady, kStarting, kWalking, kAsking, kSaving, kFinished };

  struct Hooks {
    /// Opens the run's score. Throws InputError.
    std::function<Journal::Sink(const std::filesystem::path&)> open_score;
    /// What the pages show has changed.
    std::function<void()> changed;
  };

  Runner(Controller& controller, Host& host, std::filesystem::path results, Hooks hooks);

  // These throw InputError.
  void start(const config::Asset& protocol, const std::string& participant);
  /// An `/experiment/...` message. One from an earlier turn, such as a second tap, is passed over.
  void serve(const protocol::Request& request);

  void note(const engine::Event& event);
  /// Call it every few milliseconds.
  void tick();

  [[nodiscard]] Phase phase() const { return phase_; }
  /// Null while idle.
  [[nodiscard]] const Run* run() const { return run_.get(); }
  /// Names this very state of this very run.
  [[nodiscard]] std::string turn() const;
  [[nodiscard]] const config::Question& question() const {
    return run_->experiment().questions[answers_.size()];
  }
  [[nodiscard]] double seconds_left() const;
  /// Why the run cannot go on; empty while it can.
  [[nodiscard]] const std::string& fault() const { return fault_; }

 private:
  class Ear;

  struct Answer {
    std::string value;
    double response_s;
  };

  void enter(Phase phase);
  void stop();
  void begin_trial();
  void begin_walk();
  void end_walk();
  void fall_silent(const std::string& marker);
  void answer(const std::string& value);
  void save_trial();
  [[nodiscard]] std::string expected_of(const config::Question& question) const;
  [[nodiscard]] double now_s() const;

  Controller& controller_;
  Host& host_;
  std::filesystem::path results_;
  Hooks hooks_;
  std::shared_ptr<Ear> ear_;
  std::shared_ptr<Run> run_;
  Phase phase_ = Phase::kIdle;
  std::int64_t turns_;
  std::string fault_;
  double score_start_s_ = 0.0;
  double phase_start_s_ = 0.0;
  double walk_start_s_ = 0.0;
  double walk_s_ = 0.0;
  std::vector<engine::Event> contacts_;
  std::vector<Answer> answers_;
};

}  // namespace footfall::control
