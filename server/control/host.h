#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "engine/command.h"
#include "protocol/request.h"

namespace footfall::control {

class Sender;
using SenderPtr = std::shared_ptr<Sender>;

/// What the controller needs of the program round it. `serve` and `render` each give their own.
class Host {
 public:
  virtual ~Host() = default;

  /// The frame at which a message that arrives now should act.
  [[nodiscard]] virtual std::int64_t now() = 0;

  /// Runs `job` where it holds up no message, and then `then` on the control thread.
  virtual void in_background(const std::function<void()>& job, const std::function<void()>& then) {
    job();
    then();
  }

  [[nodiscard]] virtual bool keeps_log() const { return false; }
  virtual void log(const std::string& /*lines*/) {}
  virtual void on_event(const engine::Event& /*event*/) {}

  /// An `/experiment/...` or `/page/...` message. It must not call the controller before it
  /// returns.
  virtual void serve(const protocol::Request& /*request*/, const SenderPtr& /*sender*/) {}

  /// The `/status/...` messages that only the host can know.
  [[nodiscard]] virtual std::vector<protocol::Message> status() { return {}; }
};

/// The far end of a socket.
class Sender {
 public:
  virtual ~Sender() = default;

  /// Such as "127.0.0.1".
  [[nodiscard]] virtual const std::string& host() const = 0;
  /// Such as "udp 127.0.0.1:50321". Two senders with one name are one sender.
  [[nodiscard]] virtual const std::string& name() const = 0;
  [[nodiscard]] virtual bool connected() const { return true; }

  /// To a UDP port of its host; or with a port of 0, back the way it came. It never waits.
  virtual void send(const protocol::Message& message, int port) = 0;
};

/// A part of the daemon that sends messages, and wants no answers.
class LocalSender : public Sender {
 public:
  explicit LocalSender(std::string name) : name_(std::move(name)) {}

  const std::string& host() const override { return name_; }
  const std::string& name() const override { return name_; }
  void send(const protocol::Message& /*message*/, int /*port*/) override {}

 private:
  std::string name_;
};

}  // namespace footfall::control
