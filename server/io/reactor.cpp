#include "io/reactor.h"

#include <asio/io_context.hpp>
#include <asio/post.hpp>
#include <asio/signal_set.hpp>
#include <asio/steady_timer.hpp>
#include <asio/thread_pool.hpp>
#include <list>

namespace footfall::io {

struct Reactor::Parts {
  struct Chore {
    asio::steady_timer timer;
    std::function<std::chrono::milliseconds()> work;

    void run() {
      timer.expires_after(work());
      timer.async_wait([this](std::error_code cancelled) {
        if (!cancelled) run();
      });
    }
  };

  asio::io_context context;
  asio::signal_set signals{context, SIGINT, SIGTERM, SIGHUP};
  std::list<Chore> chores;
  asio::thread_pool background{1};
};

Reactor::Reactor() : parts_(std::make_unique<Parts>()) {
  parts_->signals.async_wait([this](std::error_code, int) { parts_->context.stop(); });
}

Reactor::~Reactor() = default;

void Reactor::repeat(std::function<std::chrono::milliseconds()> work) {
  parts_->chores.push_back({asio::steady_timer(parts_->context), std::move(work)});
  parts_->chores.back().run();
}

void Reactor::post(std::function<void()> work) { asio::post(parts_->context, std::move(work)); }

void Reactor::in_background(std::function<void()> job, std::function<void()> then) {
  asio::post(parts_->background, [this, job = std::move(job), then = std::move(then)] {
    job();
    asio::post(parts_->context, then);
  });
}

void Reactor::run() { parts_->context.run(); }

void Reactor::await_jobs() { parts_->background.join(); }

void Reactor::stop() { parts_->context.stop(); }

asio::io_context& Reactor::context() { return parts_->context; }

}  // namespace footfall::io
