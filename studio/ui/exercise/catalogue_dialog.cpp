#include "studio/ui/exercise/catalogue_dialog.h"

#include <QLineEdit>
#include <QListWidget>

#include "shared/model/convert.h"
#include "studio/translations/furniture.h"

namespace limn::ui {
namespace {

constexpr QSize kSize{104, 84};

}  // namespace

CatalogueDialog::CatalogueDialog(QWidget* parent, const std::function<void(v1::Object)>& chosen)
    : Dialog(parent, tr("Add furniture")),
      search_(line_edit(tr("Search furniture"), "furniture-search",
                        tr("Search, as in “cup” or “kitchen”"))),
      pieces_(gallery(tr("Furniture"), "furniture", kSize)),
      credit_(label(tr("Reading the catalogue…"), "hint")) {
  QPushButton* add = complete({search_, {pieces_, 1}, credit_}, tr("Add"), [this, chosen] {
    const assets::CatalogueEntry& entry = entries_.at(pieces_->currentRow());
    v1::Object object;
    object.set_name(entry.name);
    object.set_furniture(entry.id);
    model::assign(*object.mutable_size_m(), glm::max(entry.size_m, 1e-3F));
    chosen(object);
  });
  add->setEnabled(false);
  resize(900, 620);

  connect(search_, &QLineEdit::textChanged, this, &CatalogueDialog::search);
  connect(pieces_, &QListWidget::doubleClicked, add, &QPushButton::click);
  connect(pieces_, &QListWidget::currentRowChanged, this, [this, add](int index) {
    add->setEnabled(index >= 0);
    if (index < 0) return credit_->setText(tr("Nothing matches."));
    const glm::ivec3 cm(glm::round(100.0F * entries_[index].size_m));
    credit_->setText(
        tr("%1 × %2 × %3 cm.  %4").arg(cm.x).arg(cm.y).arg(cm.z).arg(qt(entries_[index].credit)));
  });
  connect(&worker_, &Worker::failed, this, &Dialog::show_problem);
  worker_.run([this, size = kSize * devicePixelRatio()] {
    std::vector<assets::CatalogueEntry> entries = translations::furniture_catalogue(QLocale());
    QList<QImage> pictures;
    for (assets::CatalogueEntry& entry : entries)
      pictures << QImage::fromData(QByteArrayView(std::exchange(entry.picture, {})))
                      .scaled(size, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    return [this, entries, pictures] {
      entries_ = entries;
      for (int i = 0; i < pictures.size(); ++i)
        pieces_->addItem(
            new QListWidgetItem(QPixmap::fromImage(pictures[i]), qt(entries_[i].name)));
      search();
    };
  });
}

void CatalogueDialog::search() {
  const QStringList words = search_->text().split(' ', Qt::SkipEmptyParts);
  int first = -1;
  for (int i = pieces_->count() - 1; i >= 0; --i) {
    const QString text = pieces_->item(i)->text() + " " + qt(entries_[i].category);
    const bool matches = std::all_of(words.begin(), words.end(), [&](const QString& word) {
      return text.contains(word, Qt::CaseInsensitive);
    });
    pieces_->setRowHidden(i, !matches);
    if (matches) first = i;
  }
  pieces_->setCurrentRow(first);
}

}  // namespace limn::ui
