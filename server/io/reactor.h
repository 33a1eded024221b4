#pragma once

#include <chrono>
#include <functional>
#include <memory>

namespace asio {
class io_context;
}

namespace footfall::io {

/// The control thread's loop: sockets, timers and signals, and one thread beside it for slow jobs.
class Reactor {
 public:
  /// From here on, SIGINT and SIGTERM end `run`.
  Reactor();
  ~Reactor();
  Reactor(const Reactor&) = delete;
  Reactor& operator=(const Reactor&) = delete;

  /// Calls `work` again and again, each time after the wait that it last returned.
  void repeat(std::function<std::chrono::milliseconds()> work);

  /// Runs `work` on the control thread, soon. Any thread.
  void post(std::function<void()> work);

  /// Runs `job` on the other thread, and then `then` on this one.
  void in_background(std::function<void()> job, std::function<void()> then);

  /// Returns after a signal or a `stop`.
  void run();
  /// After `run`.
  void await_jobs();
  /// Any thread.
  void stop();

  [[nodiscard]] asio::io_context& context();

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace footfall::io
