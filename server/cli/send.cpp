#include <CLI/CLI.hpp>

#include "cli/inputs.h"
#include "cli/interruption.h"
#include "control/console.h"
#include "dsp/random.h"
#include "gait/tread.h"
#include "protocol/foot.h"
#include "sender/live/qualisys.h"
#include "sender/live/serial.h"
#include "sender/playback.h"

namespace footfall::cli {
namespace {

struct SendFlags {
  InputFlags inputs;
  std::string to = "127.0.0.1:9000";
  double seconds = 0.0;
  sender::SerialOptions serial;
  sender::QualisysOptions qualisys;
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

void send(SendFlags flags) {
  if (!flags.serial.device.empty()) {
    flags.serial.columns = flags.inputs.options.columns;
    return sender::relay_serial(flags.serial, flags.to, interruption(), console::info);
  }
  if (!flags.qualisys.server.empty()) {
    return sender::relay_qualisys(flags.qualisys, flags.to, interruption(), console::info);
  }
  Inputs inputs(flags.inputs);
  SimulatedSteps steps;
  protocol::CueSource& cues =
      flags.inputs.files.empty() ? static_cast<protocol::CueSource&>(steps) : inputs;
  Sendable sendable(cues, flags.seconds > 0.0 ? flags.seconds : cues.duration_s());
  sender::play(sendable, flags.to, interruption());
}

void add_live_sources(CLI::App& command, SendFlags& flags) {
  CLI::Option* const serial = command
                                  .add_option("--serial", flags.serial.device,
                                              "Relay a serial port: SLIP OSC, or lines of numbers")
                                  ->type_name("DEVICE");
  command.add_option("--baud", flags.serial.baud, "Its speed")
      ->capture_default_str()
      ->needs(serial);

  CLI::Option* const qualisys =
      command.add_option("--qualisys", flags.qualisys.server, "Relay Qualisys Track Manager")
          ->type_name("HOST[:PORT]")
          ->excludes(serial);
  command
      .add_option("--markers", flags.qualisys.markers, "Its markers or rigid bodies on the feet")
      ->type_name("LEFT,RIGHT")
      ->delimiter(',')
      ->needs(qualisys);
  command
      .add_flag("!--no-plates", flags.qualisys.plates, "Find steps in the markers, not its plates")
      ->needs(qualisys);

  for (CLI::Option* const live : {serial, qualisys}) {
    live->excludes("INPUT", "--seconds", "--input-rate");
  }
}

}  // namespace

void add_send(CLI::App& app) {
  CLI::App& command = *app.add_subcommand(
      "send", "Send a file, a live sensor or a simulated walker to a daemon, in real time");
  const auto flags = std::make_shared<SendFlags>();
  flags->inputs.add_to(command);
  command.add_option("--to", flags->to, "The daemon")
      ->type_name("HOST:PORT")
      ->capture_default_str();
  add_seconds(command, flags->seconds, "Stop after this long");
  add_live_sources(command, *flags);
  command.callback([flags] { send(*flags); });
}

}  // namespace footfall::cli
