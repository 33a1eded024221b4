#pragma once

#include "control/traffic.h"
#include "control/waiting_line.h"
#include "protocol/packet.h"

namespace footfall::control {

/// The one way in: every message, from a socket or a score, passes through here. All of it is for
/// the control thread.
class Controller {
 public:
  /// Posts what the config asks for. `settings` must outlive it. Throws InputError.
  Controller(const config::Settings& settings, engine::Mailbox& mailbox, Host& host);

  /// What to make the engine from.
  [[nodiscard]] const engine::Setup& setup() const { return conductor_.setup(); }
  [[nodiscard]] FileStreams& streams() { return streams_; }

  [[nodiscard]] bool has_subscribers() const { return !audience_.empty(); }

  /// For looking things up. Whatever changes the sound goes through `receive`.
  [[nodiscard]] Conductor& conductor() { return conductor_; }
  void broadcast(const protocol::Message& message) { audience_.broadcast(message); }

  /// Starts a second score from how things now stand; or with a null sink, ends it.
  void keep_excerpt(Journal::Sink sink);
  /// Counts a packet from an address that is not allowed. It gets no answer.
  void turn_away(const Sender& sender);

  /// From the network. Its messages act at one frame; those that are refused are answered.
  void receive(const protocol::Packet& packet, const SenderPtr& sender);

  /// From a score. It is carried out before this returns, or throws InputError.
  void play(const protocol::Message& message);

  /// A `/marker` of the daemon's own.
  void mark(std::vector<std::string> words);

  /// Passes on what the engine has sent back. Call it every few milliseconds.
  void collect();
  void reload_changed_files();
  /// Ends the log and the second score, once the engine has stopped after `frames`.
  void finish(std::int64_t frames);

 private:
  void admit(const protocol::Message& message, Batch& batch);
  void admit_checked(std::variant<protocol::Request, protocol::Refusal> checked, Batch& batch);
  void plan(Batch& batch);
  static void build(Batch& batch);
  void perform(Batch& batch);
  void carry_out(Task& task, const Batch& batch);
  [[nodiscard]] bool has_room_for(const Task& task, const Batch& batch) const;
  void wait(Batch batch, const std::string& address);
  void work_on_waiting();
  void serve(const protocol::Request& request, const SenderPtr& sender);
  void refuse(const protocol::Refusal& refusal, const SenderPtr& sender);

  const protocol::AddressMap& address_map_;
  Host& host_;
  engine::Mailbox& mailbox_;
  FileStreams streams_;
  Journal journal_;
  Audience audience_;
  Traffic traffic_;
  Conductor conductor_;
  WaitingLine waiting_;
  std::int64_t mutes_ = 0;
};

}  // namespace footfall::control
