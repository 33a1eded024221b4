#include "cli/daemon.h"

#include <fmt/core.h>

#include <utility>

#include "control/console.h"
#include "protocol/networks.h"

namespace footfall::cli {

using namespace std::chrono_literals;

Daemon::Daemon(io::Reactor& reactor, Rig rig, RunFiles::Names files)
    : reactor_(reactor),
      rig_(std::move(rig)),
      files_(std::move(files)),
      controller_(rig_.settings, mailbox_, *this),
      engine_(std::make_unique<engine::Engine>(controller_.setup(), mailbox_)),
      desk_(reactor, rig_.settings, controller_, *this) {
  const config::Network& network = rig_.settings.network;
  listen(network.osc_port, 0);
  listen(network.adm_port, network.adm_reply_port);
}

void Daemon::start_microphones() {
  listening_post_.emplace(rig_.settings.microphone_channels, sample_rate_hz(), *player_);
  rig_.microphones->start(microphones_, *listening_post_);
  reactor_.repeat([this, sender = std::make_shared<control::LocalSender>("microphones")] {
    while (const auto forces = listening_post_->take_forces()) {
      controller_.receive(
          {{{"/walker/1/left/grf", {(*forces)[0]}}, {"/walker/1/right/grf", {(*forces)[1]}}}},
          sender);
    }
    return 1ms;
  });
  console::info(fmt::format("hearing steps on {} inputs of {}",
                            rig_.settings.microphone_channels.size(), rig_.settings.microphone));
}

int Daemon::sample_rate_hz() const {
  return static_cast<int>(rig_.settings.setup.timing.sample_rate_hz);
}

void Daemon::listen(int port, int reply_port) {
  if (port == 0) return;
  servers_.emplace_back(reactor_, rig_.settings.network.listen, port, reply_port,
                        std::bind_front(&Daemon::take, this));
}

void Daemon::take(const protocol::Packet& packet, const control::SenderPtr& sender) {
  const std::vector<std::string>& allow = rig_.settings.network.allow;
  const auto holds = [&](const std::string& network) {
    return protocol::network_holds(network, sender->host());
  };
  if (!allow.empty() && std::none_of(allow.begin(), allow.end(), holds)) {
    return controller_.turn_away(*sender);
  }
  controller_.receive(packet, sender);
}

void Daemon::announce() const {
  const config::Settings& settings = rig_.settings;
  for (const std::string& warning : {rig_.shortfall, privileges_.advice()}) {
    if (!warning.empty()) console::warn(warning);
  }
  console::info(fmt::format("playing {} on {}: {} channels, {} Hz, blocks of {}",
                            settings.layout_name(), rig_.output.name, engine_->channel_count(),
                            sample_rate_hz(), settings.device_block_frames));
  const config::Network& network = settings.network;
  desk_.announce();
  if (network.adm_port != 0) {
    console::info(fmt::format("ADM-OSC on port {}, answering to port {}", network.adm_port,
                              network.adm_reply_port));
  }
  if (network.osc_port == 0) return console::info("not listening for OSC");
  console::info(fmt::format(
      "listening for OSC on {}:{}, UDP and TCP: {}", network.listen, network.osc_port,
      servers_.front().on_loopback() ? "loopback only; --listen 0.0.0.0 opens it to the lab"
      : network.allow.empty()        ? "open to anyone who can reach this address"
                                     : "open to the addresses that the config allows"));
}

std::int64_t Daemon::lost_packets() const {
  std::int64_t lost = desk_.lost_packets();
  for (const io::OscServer& server : servers_) lost += server.lost();
  return lost;
}

void Daemon::report_losses() {
  if (const int count = player_->underruns(); std::exchange(underruns_reported_, count) != count) {
    console::warn(
        fmt::format("the device ran dry, {} times so far; a larger --block may help", count));
  }
  if (const auto count = lost_packets(); std::exchange(losses_reported_, count) != count) {
    console::warn(fmt::format(
        "{} packets so far came faster than they could be taken; /status shows who is sending",
        count));
  }
}

bool Daemon::hung() const {
  const auto hangs = [](const std::optional<io::Watchdog>& watchdog) {
    return watchdog && watchdog->health() == io::Watchdog::Health::kHung;
  };
  return hangs(output_) || hangs(microphones_);
}

void Daemon::look_for_faults() {
  std::vector<std::string> faults = files_.faults();
  for (std::string& fault : desk_.faults()) faults.push_back(std::move(fault));
  if (output_->health() != io::Watchdog::Health::kRunning) {
    faults.push_back(rig_.output.name + " has stopped: nothing is heard, but all else goes on");
  }
  if (microphones_ && microphones_->health() != io::Watchdog::Health::kRunning) {
    faults.push_back("the microphones on " + rig_.microphones->name + " have stopped");
  }
  fault_board_.show(std::move(faults));
  if (hung()) reactor_.stop();
}

void Daemon::collect() {
  controller_.collect();
  desk_.runner().tick();
  while (const std::optional<engine::Glimpse> glimpse = mailbox_.take_glimpse()) {
    desk_.show(*glimpse);
  }
}

void Daemon::start_chores() {
  reactor_.repeat([this] {
    collect();
    return controller_.has_subscribers() || desk_.runner().run() != nullptr ? 2ms : 25ms;
  });
  reactor_.repeat([this] {
    controller_.reload_changed_files();
    look_for_faults();
    return 200ms;
  });
  reactor_.repeat([this] {
    report_losses();
    return 5000ms;
  });
}

void Daemon::run() {
  files_.open(rig_.settings);
  player_.emplace(*engine_, files_.recorder(), sample_rate_hz());
  player_->tap(desk_.tap());
  privileges_ = io::Privileges::request();
  const io::Repeater disk(100ms, [this] { controller_.streams().refill(); });
  rig_.output.start(output_, *player_);
  if (rig_.microphones) start_microphones();
  announce();
  start_chores();
  io::favour_this_thread();
  reactor_.run();
  // Before the disk's thread ends, or the sound files would run dry.
  if (microphones_) microphones_->release_client();
  output_->release_client();
}

void Daemon::finish() {
  reactor_.await_jobs();
  controller_.finish(player_->frames_played());
  files_.close();
}

void Daemon::on_event(const engine::Event& event) {
  desk_.runner().note(event);
  files_.note(event);
}

std::vector<protocol::Message> Daemon::status() {
  std::vector<protocol::Message> messages{
      {"/status/load", {player_->load()}},
      {"/status/peak_load", {player_->take_peak_load()}},
      {"/status/underruns", {player_->underruns()}},
      {"/status/late", {player_->late_blocks()}},
      {"/status/outages", {output_->outages()}},
      {"/status/lost", {control::as_osc_count(lost_packets())}},
      {"/status/realtime", {privileges_.real_time ? 1 : 0}},
      {"/status/time", {static_cast<double>(player_->frames_played()) / sample_rate_hz()}},
      {"/status/device", {rig_.output.name}},
      {"/status/layout", {rig_.settings.layout_name()}},
      {"/status/rate", {sample_rate_hz()}},
      {"/status/level", {engine_->level_db()}}};
  if (const std::optional<float> reference = rig_.settings.setup.calibration.reference_db_spl) {
    messages.push_back({"/status/spl", {engine_->level_db() - engine::kSoundLevelDb + *reference}});
  }
  for (const std::string& fault : fault_board_.faults()) {
    messages.push_back({"/status/fault", {fault}});
  }
  return messages;
}

}  // namespace footfall::cli
