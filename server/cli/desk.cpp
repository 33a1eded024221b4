#include "cli/desk.h"

#include <fmt/core.h>
#include <unistd.h>

#include <future>

#include "config/folders.h"
#include "config/toml_writer.h"
#include "config/validation.h"
#include "control/console.h"
#include "control/safe_file.h"
#include "io/web/invitation.h"
#include "protocol/input_error.h"
#include "protocol/networks.h"
#include "protocol/text.h"

namespace footfall::cli {
namespace {

using protocol::Address;

std::string glimpse_packet(const engine::Glimpse& glimpse) {
  protocol::Message sources{"/page/sources", {}};
  for (const Vec3 source : glimpse.sources) {
    sources.arguments.insert(sources.arguments.end(), {source.x, source.y, source.z});
  }
  return protocol::encode_bundle(std::array<protocol::Message, 4>{
      {{"/page/forces", {glimpse.forces[0], glimpse.forces[1]}},
       {"/page/walkers",
        {glimpse.walker.x, glimpse.walker.y, glimpse.distractor.x, glimpse.distractor.y}},
       {"/page/peaks", {glimpse.peaks.begin(), glimpse.peaks.end()}},
       sources}});
}

}  // namespace

Desk::Desk(io::Reactor& reactor, const config::Settings& settings, control::Controller& controller,
           control::Host& host)
    : reactor_(reactor),
      settings_(settings),
      controller_(controller),
      runner_(controller, host, settings.results,
              {std::bind_front(&Desk::open_score, this),
               [this] {
                 for (const Page& page : pages_) show_experiment(page);
                 controller_.broadcast({"/event/experiment", {experimenter_view(runner_)}});
               }}),
      monitor_(controller.setup()),
      inbox_(reactor, [this](const protocol::Packet& packet, const control::SenderPtr& page) {
        receive(std::static_pointer_cast<io::PageSocket>(page), packet);
      }) {
  if (settings.network.http_port != 0) open_pages();
}

control::Journal::Sink Desk::open_score(const std::filesystem::path& file) {
  const auto writer = std::make_shared<io::TextWriter>(file);
  score_ = writer;
  return [writer](const std::string& lines) { writer->write(lines); };
}

std::vector<std::string> Desk::faults() const {
  const std::shared_ptr<io::TextWriter> score = score_.lock();
  return score ? score->health().faults() : std::vector<std::string>();
}

void Desk::open_pages() {
  const config::Network& network = settings_.network;
  // The web server speaks only IPv4.
  const bool is_local = network.listen == "localhost" || network.listen == "::1";
  const std::string address = is_local                 ? "127.0.0.1"
                              : network.listen == "::" ? "0.0.0.0"
                                                       : network.listen;
  const io::Tokens tokens = io::Tokens::load_or_make(config::user_folder() / "tokens");
  const std::string home =
      fmt::format("http://{}:{}/", io::reachable_address(address), network.http_port);
  const bool needs_token = !network.trust_loopback || !protocol::is_loopback(address);
  experimenter_ = io::invitation_to(needs_token ? home + "?token=" + tokens.experimenter : home);
  participant_ = io::invitation_to(home + "participant.html?token=" + tokens.participant);

  const auto joined = [this](const Page& page) { reactor_.post([this, page] { join(page); }); };
  const auto received = std::bind_front(&io::Inbox::put, &inbox_);
  server_.emplace(address, network.http_port, config::data_folder() / "clients" / "tablet",
                  io::Access(tokens, network.trust_loopback),
                  io::WebServer::Handlers{joined, received, std::bind_front(&Desk::query, this)});
}

void Desk::announce() const {
  if (!server_) return;
  console::info("the page is at " + experimenter_.url +
                io::for_terminal(experimenter_, isatty(STDERR_FILENO) != 0));
  console::info("participants answer at " + participant_.url);
}

control::QueryAnswer Desk::query(const std::string& path, const std::string& attribute) {
  const auto answer = std::make_shared<std::promise<control::QueryAnswer>>();
  std::future<control::QueryAnswer> future = answer->get_future();
  reactor_.post([this, answer, path, attribute] {
    answer->set_value(
        answer_osc_query(controller_.conductor(), settings_.network.osc_port, path, attribute));
  });
  const bool in_time = future.wait_for(std::chrono::seconds(3)) == std::future_status::ready;
  return in_time ? future.get() : control::QueryAnswer{503};
}

void Desk::join(const Page& page) {
  std::erase_if(pages_, [](const Page& held) { return !held->connected(); });
  pages_.push_back(page);
  show_experiment(page);
}

void Desk::receive(const Page& page, protocol::Packet packet) {
  if (page->standing() == io::Standing::kParticipant) {
    std::erase_if(packet.messages, [&](const protocol::Message& message) {
      const bool allowed = message.address == "/experiment/next" ||
                           message.address == "/experiment/answer" || message.address == "/ping";
      if (!allowed) packet.refusals.push_back({message.address, "a participant can only answer"});
      return !allowed;
    });
  }
  controller_.receive(packet, page);
}

void Desk::serve(const protocol::Request& request, const control::SenderPtr& sender) {
  try {
    if (request.address < Address::kPageDescribe) return runner_.serve(request);
    const Page page = std::dynamic_pointer_cast<io::PageSocket>(sender);
    if (!page) throw InputError("is taken only over the page's WebSocket");
    serve_page(request, page);
  } catch (const std::exception& error) {
    controller_.receive({{}, {{address_of(request), error.what()}}}, sender);
  }
}

void Desk::serve_page(const protocol::Request& request, const Page& page) {
  if (request.address == Address::kPageDescribe) show_room(page);
  if (request.address == Address::kPageListen) monitor_.set_listening(page, request.on());
  if (request.address == Address::kPageParameters) {
    const std::string& surface = request.words[0];
    page->send({"/page/parameters",
                {control::parameters_view(surface,
                                          controller_.conductor().shelf().parameters_of(surface))}},
               0);
  }
  if (request.address != Address::kPageSave) return;
  const std::string name = protocol::canonical_name(request.words[1]);
  save_surface(protocol::canonical_name(request.words[0]), name);
  for (const Page& each : pages_) show_room(each);
  page->send({"/page/saved", {name}}, 0);
}

void Desk::save_surface(const std::string& from, const std::string& to) {
  const config::Library& library = controller_.conductor().library();
  const auto is_plain = [](unsigned char letter) {
    return std::isalnum(letter) != 0 || letter == '_' || letter >= 0x80;
  };
  if (to.empty() || to.size() > 64 || !std::all_of(to.begin(), to.end(), is_plain)) {
    throw InputError("a name has up to 64 letters, digits and spaces");
  }
  const std::vector<std::string> taken = library.names(config::Kind::kSurface);
  if (std::count(taken.begin(), taken.end(), to) > 0) {
    throw InputError("there is a surface called " + to + " already");
  }

  config::Node recipe = controller_.conductor().shelf().recipe_of(from);
  config::put(recipe, "description", config::text_node("Made from " + from));
  const config::Asset asset{config::Kind::kSurface, to, to_toml(recipe),
                            library.own_folder() / "surfaces"};
  config::validate(asset, library);
  const std::filesystem::path file = absolute(asset.folder / (to + ".toml"));
  control::write_safely(file, asset.text);
  console::info("saved " + file.string());
}

void Desk::show_room(const Page& page) {
  if (page->standing() != io::Standing::kExperimenter) return;
  page->send(
      {"/page/room", {room_view(settings_, controller_.conductor().library(), participant_)}}, 0);
}

void Desk::show_experiment(const Page& page) const {
  const bool sees_all = page->standing() == io::Standing::kExperimenter;
  page->send(
      {"/page/experiment", {sees_all ? experimenter_view(runner_) : participant_view(runner_)}}, 0);
}

void Desk::show(const engine::Glimpse& glimpse) {
  std::erase_if(pages_, [](const Page& page) { return !page->connected(); });
  if (pages_.empty()) return;
  const std::string packet = glimpse_packet(glimpse);
  for (const Page& page : pages_) {
    if (page->standing() == io::Standing::kExperimenter) page->send_packet(packet);
  }
  const auto value_of = [&](Address address) {
    return controller_.conductor().answer({{.address = address}});
  };
  monitor_.set_listener({value_of(Address::kListenerPosition).vector(),
                         value_of(Address::kListenerQuaternion).rotation()});
}

}  // namespace footfall::cli
