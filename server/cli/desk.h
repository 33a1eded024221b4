#pragma once

#include "control/json/views.h"
#include "io/files/text_writer.h"
#include "io/network/inbox.h"
#include "io/web/monitor.h"
#include "io/web/web_server.h"

namespace footfall::cli {

/// The experimenter's side of a live run: the pages, and the experiment that they drive. For the
/// control thread.
class Desk {
 public:
  /// With an HTTP port of 0 there are no pages, and experiments are driven by OSC alone. Throws
  /// InputError.
  Desk(io::Reactor& reactor, const config::Settings& settings, control::Controller& controller,
       control::Host& host);

  [[nodiscard]] control::Runner& runner() { return runner_; }
  [[nodiscard]] dsp::SampleRing& tap() { return monitor_.ring(); }

  /// Of the experiment's score.
  [[nodiscard]] std::vector<std::string> faults() const;
  [[nodiscard]] std::int64_t lost_packets() const { return inbox_.lost(); }
  void announce() const;
  /// An `/experiment/...` or `/page/...` message.
  void serve(const protocol::Request& request, const control::SenderPtr& sender);
  void show(const engine::Glimpse& glimpse);

 private:
  using Page = std::shared_ptr<io::PageSocket>;

  [[nodiscard]] control::Journal::Sink open_score(const std::filesystem::path& file);
  void open_pages();
  void join(const Page& page);
  void receive(const Page& page, protocol::Packet packet);
  [[nodiscard]] control::QueryAnswer query(const std::string& path, const std::string& attribute);
  void serve_page(const protocol::Request& request, const Page& page);
  void save_surface(const std::string& from, const std::string& to);
  void show_room(const Page& page);
  void show_experiment(const Page& page) const;

  io::Reactor& reactor_;
  const config::Settings& settings_;
  control::Controller& controller_;
  std::vector<Page> pages_;
  control::Runner runner_;
  io::Monitor monitor_;
  control::Invitation experimenter_;
  control::Invitation participant_;
  std::weak_ptr<io::TextWriter> score_;
  io::Inbox inbox_;
  std::optional<io::WebServer> server_;
};

}  // namespace footfall::cli
