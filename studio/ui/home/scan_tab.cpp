#include "studio/ui/home/scan_tab.h"

#include "shared/model/scan.h"
#include "shared/scan/octree.h"
#include "shared/scan/room.h"
#include "studio/app/home_edits.h"
#include "studio/app/scans.h"
#include "studio/ui/common/form.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {
namespace {

std::string key_of(float metres_per_unit) { return fmt::format("{}", metres_per_unit); }

}  // namespace

ScanTab::ScanTab(DocumentOf<v1::Exercise>& document, HomeMarks& with_marks, assets::Store store)
    : HomeTab(document, with_marks),
      store_(std::move(store)),
      form_(new Form),
      size_(label({}, "well", "home-size")),
      floor_tool_(tool(tr("Click the floor"), "click-floor")) {
  add_settings();
  fill(this, scrolling({form_}));
  connect(&worker_, &Worker::failed, this, &ScanTab::failed);
}

void ScanTab::add_settings() {
  form_->add(
      label(tr("Limn has guessed these. Check that the home stands upright, that its size is "
               "likely, and that the table stands on its floor."),
            "hint"));
  form_->choice(
      {tr("Up is"), "up", tr("If the home lies on its side or upside down, try another.")},
      {tr("Z"), tr("Y"), tr("X"), tr("Z, upside down"), tr("Y, upside down"), tr("X, upside down")},
      {subject().number(v1::Scan::kUpFieldNumber).get, [this](double index) {
         v1::Scan tried = scan();
         tried.set_up(static_cast<v1::Scan::Up>(index));
         if (tried.up() == scan().up()) return;
         with_guess(tried, [up = tried.up()](v1::Scan& changed, const v1::Viewpoint& start) {
           app::set_up_axis(changed, up, start);
         });
       }});
  form_->choice(
      {tr("Units"), "scan-units", tr("What the numbers in the file stand for.")},
      [this] {
        Form::Options options{{tr("Metres"), key_of(1)},
                              {tr("Centimetres"), key_of(0.01F)},
                              {tr("Millimetres"), key_of(0.001F)},
                              {tr("Feet"), key_of(0.3048F)},
                              {tr("Inches"), key_of(0.0254F)}};
        const float unit = scan().metres_per_unit();
        if (std::ranges::count(options, key_of(unit), &Form::Options::value_type::second) == 0)
          options.emplace_back(tr("%1 m each").arg(locale().toString(unit, 'g', 4)), key_of(unit));
        return options;
      },
      {[this] { return key_of(scan().metres_per_unit()); },
       [this](const std::string& key) {
         edit([&](v1::Scan& changed) { app::set_unit(changed, qt(key).toFloat()); });
       }});
  form_->add(size_);
  form_->number({tr("Floor"), "floor", tr("Its height, from the middle of the scan.")},
                {-1e6, 1e6, 1, tr("cm"), 100},
                {[this] { return scan().viewpoints(marks.viewpoint).floor_m().y(); },
                 [this](double height_m) {
                   edit(
                       [&](v1::Scan& changed) {
                         app::set_floor(changed, marks.viewpoint, static_cast<float>(height_m));
                       },
                       "floor");
                 }});
  QPushButton* find = button(tr("Find the floor"), "find-floor", [this] {
    with_guess(scan(), [this](v1::Scan& changed, const v1::Viewpoint& start) {
      app::set_floor(changed, marks.viewpoint, start.floor_m().y());
    });
  });
  form_->add(row({{floor_tool_, 1}, {find, 1}}));
}

void ScanTab::refresh() {
  form_->refresh();
  if (measured_asset_ != scan().asset() || measured_as_ != model::home_from_scan(scan())) measure();
}

void ScanTab::measure() {
  constexpr std::size_t kSamples = 20'000;
  measured_asset_ = scan().asset();
  measured_as_ = model::home_from_scan(scan());
  worker_.run([this, asset = measured_asset_, as = measured_as_] {
    const Box box =
        scan::bulk_of(scan::room_in(scan::Octree(store_, ContentHash(asset)).sample(kSamples)));
    return [this, home = box.transformed(as)] {
      const auto metres = [&](int axis) { return locale().toString(home.size()[axis], 'f', 1); };
      size_->setText(tr("About %1 × %2 m, and %3 m high").arg(metres(0), metres(2), metres(1)));
      Q_EMIT measured(home);
    };
  });
}

void ScanTab::with_guess(const v1::Scan& tried,
                         const std::function<void(v1::Scan&, const v1::Viewpoint&)>& change) {
  worker_.run([=, this] {
    return [=, this, guess = app::guess_viewpoint(store_, tried)] {
      if (scan().asset() == tried.asset() && scan().metres_per_unit() == tried.metres_per_unit())
        edit([&](v1::Scan& changed) { change(changed, guess); });
    };
  });
}

QString ScanTab::prompt() const {
  return floor_tool_->isChecked() ? tr("Click a bare piece of the floor.")
                                  : tr("Look around, to check the scan.");
}

void ScanTab::click(glm::vec3 point) {
  if (!floor_tool_->isChecked()) return;
  floor_tool_->setChecked(false);
  edit([&](v1::Scan& changed) { app::set_floor(changed, marks.viewpoint, point.y); });
}

}  // namespace limn::ui
