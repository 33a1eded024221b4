#pragma once

#include <list>

#include "cli/desk.h"
#include "cli/rig.h"
#include "control/controller.h"
#include "io/listening_post.h"
#include "io/osc_server.h"
#include "io/player.h"
#include "io/text_writer.h"

namespace footfall::cli {

/// The files that a live run writes. An empty name is none.
struct RunFiles {
  std::string record;
  std::string log;
  std::string events;
};

/// A live run: the sockets, the controller, the engine and the device, tied together.
class Daemon final : public control::Host {
 public:
  /// Throws InputError.
  Daemon(io::Reactor& reactor, Rig rig, RunFiles files);
  ~Daemon() override;
  Daemon(const Daemon&) = delete;
  Daemon& operator=(const Daemon&) = delete;

  [[nodiscard]] control::Controller& controller() { return controller_; }

  [[nodiscard]] control::Runner& runner() { return desk_.runner(); }

  /// Plays until a signal comes, and then finishes every file. None is touched before this.
  void run();

  std::int64_t now() override { return player_ ? player_->now() : 0; }
  void in_background(const std::function<void()>& job, const std::function<void()>& then) override {
    reactor_.in_background(job, then);
  }
  bool keeps_log() const override { return !files_.log.empty(); }
  void log(const std::string& lines) override;
  void on_event(const engine::Event& event) override;
  void serve(const protocol::Request& request, const control::SenderPtr& sender) override {
    reactor_.post([this, request, sender] { desk_.serve(request, sender); });
  }
  std::vector<protocol::Message> status() override;

 private:
  void listen(int port, int reply_port);
  void take(const protocol::Packet& packet, const control::SenderPtr& sender);
  void collect();
  void open_files();
  void start_microphones();
  void stop_streams();
  void announce() const;
  void report_underruns();
  [[nodiscard]] int sample_rate_hz() const;

  io::Reactor& reactor_;
  Rig rig_;
  RunFiles files_;
  std::string log_head_;  ///< What was logged before the file was open.
  std::optional<io::TextWriter> log_;
  std::optional<io::TextWriter> events_;
  std::optional<io::Recorder> recorder_;
  std::list<io::OscServer> servers_;
  std::optional<io::Player> player_;
  std::optional<io::ListeningPost> listening_post_;
  engine::Mailbox mailbox_;
  control::Controller controller_;
  std::unique_ptr<engine::Engine> engine_;
  Desk desk_;
  int underruns_reported_ = 0;
};

}  // namespace footfall::cli
