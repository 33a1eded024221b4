#include <CLI/CLI.hpp>

#include "cli/inputs.h"
#include "cli/interruption.h"
#include "dsp/random.h"
#include "gait/tread.h"
#include "protocol/foot.h"
#include "sender/playback.h"

namespace footfall::cli {
namespace {

struct SendFlags {
  InputFlags inputs;
  std::string to = "127.0.0.1:9000";
  double seconds = 0.0;
};

/// Single steps and not `walk`, so that the daemon falls silent when we stop.
class SimulatedSteps final : public protocol::CueSource {
 public:
  std::optional<protocol::Cue> next() override {
    constexpr double kStepS = 60.0 / 100.0;
    const std::string foot(name_of(kBothFeet[steps_ % 2]));
    const double strength = gait::kOrdinaryStrength * random_.uniform(0.92F, 1.08F);
    return protocol::Cue{kStepS * steps_++, {"/walker/1/" + foot + "/step", {strength}}};
  }
  double duration_s() const override { return std::numeric_limits<double>::infinity(); }

 private:
  dsp::Random random_;
  std::int64_t steps_ = 0;
};

/// Stops at `end_s`, and leaves out the lines of a log that only a render may take.
class Sendable final : public protocol::CueSource {
 public:
  Sendable(protocol::CueSource& cues, double end_s) : cues_(cues), end_s_(end_s) {}

  std::optional<protocol::Cue> next() override {
    for (auto cue = cues_.next(); cue && cue->time_s <= end_s_; cue = cues_.next()) {
      const std::string& address = cue->message.address;
      if (!address.starts_with("/define/") && address != "/end") return cue;
    }
    return std::nullopt;
  }
  double duration_s() const override { return end_s_; }

 private:
  protocol::CueSource& cues_;
  double end_s_;
};

void send(const SendFlags& flags) {
  Inputs inputs(flags.inputs);
  SimulatedSteps steps;
  protocol::CueSource& cues =
      flags.inputs.files.empty() ? static_cast<protocol::CueSource&>(steps) : inputs;
  Sendable sendable(cues, flags.seconds > 0.0 ? flags.seconds : cues.duration_s());
  sender::play(sendable, flags.to, interruption());
}

}  // namespace

void add_send(CLI::App& app) {
  CLI::App& command = *app.add_subcommand(
      "send", "Play a score or a sensor file, or a simulated walker, to a daemon in real time");
  const auto flags = std::make_shared<SendFlags>();
  flags->inputs.add_to(command);
  command.add_option("--to", flags->to, "The daemon")
      ->type_name("HOST:PORT")
      ->capture_default_str();
  add_seconds(command, flags->seconds, "Stop after this long");
  command.callback([flags] { send(*flags); });
}

}  // namespace footfall::cli
