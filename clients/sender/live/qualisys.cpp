#include "sender/live/qualisys.h"

#include "protocol/text.h"
#include "sender/links.h"
#include "sender/live/qualisys_frames.h"
#include "sender/playback.h"

namespace footfall::sender {
namespace {

constexpr int kQtmOscPort = 22225;
constexpr std::chrono::seconds kQtmPatience{1};

void command(OscLink& qtm, const std::string& text) {
  const protocol::Message message{"/qtm", {text}};
  qtm.send({&message, 1});
}

std::string text_of(const protocol::Message& message) {
  const auto* text =
      message.arguments.empty() ? nullptr : std::get_if<std::string>(&message.arguments[0]);
  return text != nullptr ? protocol::printable(*text) : "";
}

}  // namespace

void relay_qualisys(const QualisysOptions& options, const std::string& host_and_port,
                    const std::atomic<bool>& stop, const Report& report) {
  using Clock = std::chrono::steady_clock;
  OscLink daemon(host_and_port, kDefaultDaemonPort);
  OscLink qtm(options.server, kQtmOscPort);
  const QualisysFrames frames(options.markers);
  const std::string who = "QTM at " + options.server;
  Reporter say(report);
  Reporter complain(report);

  Clock::time_point ask_at = Clock::now();
  Clock::time_point fruitful_at = Clock::now();
  bool asked_to_stream = false;
  while (!stop) {
    if (Clock::now() >= ask_at) {
      say("waiting for frames from " + who);
      command(qtm, "Connect " + std::to_string(qtm.local_port()));
      ask_at = Clock::now() + kQtmPatience;
      asked_to_stream = false;
    }
    const std::vector<protocol::Message> packet = qtm.receive(kPollInterval);
    if (packet.empty()) continue;
    if (packet[0].address == "/qtm/error") complain(who + " says: " + text_of(packet[0]));
    if (packet[0].address != "/qtm/data") {
      // Any answer shows that QTM has our port, even one that says that it had it already.
      if (!std::exchange(asked_to_stream, true)) {
        command(qtm,
                std::string("StreamFrames AllFrames 3D 6D") + (options.plates ? " Force" : ""));
      }
      continue;
    }
    ask_at = Clock::now() + kQtmPatience;
    const std::vector<protocol::Message> messages = frames.translate(packet);
    daemon.send(messages);
    if (!messages.empty()) {
      fruitful_at = Clock::now();
      say("streaming from " + who);
    } else if (Clock::now() - fruitful_at > kQtmPatience) {
      say(who + " sees no plate and no foot; name the feet's markers with --markers LEFT,RIGHT");
    }
  }
  command(qtm, "StreamFrames Stop");
  command(qtm, "Disconnect");
}

}  // namespace footfall::sender
