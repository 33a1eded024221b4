#pragma once

#include <functional>
#include <vector>

#include "gait/gait.h"
#include "protocol/cue.h"

namespace footfall::gait {

/// One contact, as a surface would be told of it.
struct Contact {
  Foot foot = Foot::kLeft;
  bool toe_first = false;
  double down_s = 0.0;
  std::optional<double> roll_s;
  std::optional<double> up_s;
  float strength = 0.0F;
  float peak = 0.0F;
};

/// Runs a Gait as the engine does, resting it while it is idle, and keeps all that comes out.
class Rig {
 public:
  explicit Rig(dsp::Timing timing = {}, dsp::Seed seed = {1})
      : gait(timing, seed), timing_(timing) {}

  /// Runs up to the block that holds `time_s`, and returns that time's frame within it.
  int at(double time_s);
  /// Samples `value(time_s)` from now until `end_s`.
  void stream(Foot foot, Load load, double rate_hz, double end_s,
              const std::function<double(double)>& value);
  /// Takes the messages that sensor files are made of, and runs on until all is quiet.
  void play(protocol::CueSource& cues);

  [[nodiscard]] double now_s() const;
  [[nodiscard]] float force_at(Foot foot, double time_s) const;
  [[nodiscard]] std::vector<double> landings(Foot foot = Foot::kAny) const;

  Gait gait;
  std::vector<Contact> contacts;
  std::array<std::vector<float>, 2> forces;  ///< One a block.
  Treads treads;                             ///< The latest.
  double slid_s = 0.0;                       ///< How long a foot has been sliding.

 private:
  void run_block();
  void note(Foot foot, const Touch& touch);

  dsp::Timing timing_;
  std::array<std::optional<std::size_t>, 2> open_;
};

/// How well found times match listed ones.
struct Match {
  int listed = 0;
  int found = 0;
  int extra = 0;
  std::vector<double> errors_s;  ///< Positive is late.

  /// Pairs times that are at most 150 ms apart.
  void add(const std::vector<double>& listed_s, const std::vector<double>& found_s);
  [[nodiscard]] double median_lateness_s() const;
  [[nodiscard]] double median_error_s() const;
};

[[nodiscard]] double median(std::vector<double> values);
[[nodiscard]] double median_of(const std::vector<Contact>& contacts, float Contact::*field);

}  // namespace footfall::gait
