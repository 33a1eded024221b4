#pragma once

#include <list>

#include "cli/desk.h"
#include "cli/rig.h"
#include "cli/run_files.h"
#include "control/fault_board.h"
#include "io/devices/watchdog.h"
#include "io/listening_post.h"
#include "io/network/osc_server.h"
#include "io/player.h"
#include "io/real_time.h"

namespace footfall::cli {

/// A live run: the sockets, the controller, the engine and the device, tied together.
class Daemon final : public control::Host {
 public:
  /// Throws InputError.
  Daemon(io::Reactor& reactor, Rig rig, RunFiles::Names files);

  [[nodiscard]] control::Controller& controller() { return controller_; }
  [[nodiscard]] control::Runner& runner() { return desk_.runner(); }

  /// Plays until a signal comes, or the sound system hangs. Throws InputError if it cannot start.
  void run();
  /// Finishes every file, and leaves the devices alone.
  void finish();
  [[nodiscard]] bool hung() const;

  std::int64_t now() override { return player_ ? player_->now() : 0; }
  void in_background(const std::function<void()>& job, const std::function<void()>& then) override {
    reactor_.in_background(job, then);
  }
  bool keeps_log() const override { return files_.keeps_log(); }
  void log(const std::string& lines) override { files_.log(lines); }
  void on_event(const engine::Event& event) override;
  void serve(const protocol::Request& request, const control::SenderPtr& sender) override {
    reactor_.post([this, request, sender] { desk_.serve(request, sender); });
  }
  std::vector<protocol::Message> status() override;

 private:
  void listen(int port, int reply_port);
  void take(const protocol::Packet& packet, const control::SenderPtr& sender);
  void start_microphones();
  void start_chores();
  void collect();
  void announce() const;
  void look_for_faults();
  void report_losses();
  [[nodiscard]] std::int64_t lost_packets() const;
  [[nodiscard]] int sample_rate_hz() const;

  io::Reactor& reactor_;
  Rig rig_;
  RunFiles files_;
  std::list<io::OscServer> servers_;
  std::optional<io::Player> player_;
  std::optional<io::ListeningPost> listening_post_;
  engine::Mailbox mailbox_;
  control::Controller controller_;
  std::unique_ptr<engine::Engine> engine_;
  Desk desk_;
  control::FaultBoard fault_board_{controller_};
  io::Privileges privileges_;
  int underruns_reported_ = 0;
  std::int64_t losses_reported_ = 0;
  // Last, so that the audio threads stop before anything that they use is destroyed.
  std::optional<io::Watchdog> output_;
  std::optional<io::Watchdog> microphones_;
};

}  // namespace footfall::cli
