#include "studio/translations/messages.h"

#include <QCoreApplication>
#include <QRegularExpression>
#include <algorithm>
#include <optional>
#include <vector>

#include "shared/base/text.h"

namespace limn::translations {
namespace {

constexpr int kDeepest = 8;

const QRegularExpression& place_for_value() {
  static const QRegularExpression place("%[1-9]");
  return place;
}

struct Pattern {
  const char* shown;
  QStringList words;  ///< Before, between and after the values.

  std::optional<QStringList> values_in(const QString& text) const {
    if (words.size() == 1) return text == words[0] ? std::optional(QStringList()) : std::nullopt;
    if (!text.startsWith(words.front())) return std::nullopt;
    QString rest = text.mid(words.front().size());
    if (!rest.endsWith(words.back())) return std::nullopt;
    rest.chop(words.back().size());
    QStringList values;
    for (qsizetype i = 1; i + 1 < words.size(); ++i) {
      const qsizetype end = rest.indexOf(words[i]);
      if (end < 0) return std::nullopt;
      values << rest.left(end);
      rest.remove(0, end + words[i].size());
    }
    return values << rest;
  }

  /// "line %1" is the subject of a message, and must not swallow "line 3: it is empty".
  bool is_subject() const {
    return words.size() == 2 && words[0].count(' ') == 1 && words[1] == "";
  }
};

/// Those that begin with a value come last, since they would also match a message that ends with
/// them. Otherwise the longest come first.
const std::vector<Pattern>& patterns() {
  static const std::vector<Pattern> all = [] {
    std::vector<Pattern> made;
    for (const KnownMessage& known : known_messages())
      made.push_back({known.shown, QString(known.said).split(place_for_value())});
    std::ranges::stable_sort(made, {}, [](const Pattern& pattern) {
      return std::pair(pattern.words[0].isEmpty(), -pattern.words.join("").size());
    });
    return made;
  }();
  return all;
}

/// In one pass, since a value may itself hold "%2".
QString with_values(const QString& text, const QStringList& values) {
  QString filled;
  qsizetype done = 0;
  for (const QRegularExpressionMatch& place : place_for_value().globalMatch(text)) {
    filled += text.mid(done, place.capturedStart() - done);
    filled += values.value(place.captured().back().digitValue() - 1);
    done = place.capturedEnd();
  }
  return filled + text.mid(done);
}

QString translated(const QString& text, int depth) {
  if (depth > kDeepest) return text;
  for (const Pattern& pattern : patterns()) {
    std::optional<QStringList> values = pattern.values_in(text);
    if (!values || (pattern.is_subject() && !values->at(0).contains(QRegularExpression("^\\d+$"))))
      continue;
    for (qsizetype i = 0; i < values->size(); ++i) {
      const bool is_name = pattern.words[i].endsWith('"') || !values->at(i).contains(' ');
      if (!is_name) (*values)[i] = translated(values->at(i), depth + 1);
    }
    return with_values(QCoreApplication::translate("messages", pattern.shown), *values);
  }
  // What `concerning` makes.
  const qsizetype colon = text.indexOf(": ");
  if (colon < 0) return text;
  return translated(text.left(colon), depth + 1) + ": " +
         translated(text.mid(colon + 2), depth + 1);
}

}  // namespace

QString message(const std::string& english) {
  return translated(QString::fromStdString(english), 0);
}

QString sentence(const std::string& english) {
  // A clinic's own translation may have the whole of it.
  const std::string whole = as_sentence(english);
  QString own = QCoreApplication::translate("content", whole.c_str());
  if (own.toStdString() != whole) return own;
  const QString text = caption(english);
  return text.endsWith('.') || text.endsWith('?') ? text : text + '.';
}

QString caption(const std::string& english) {
  QString text = message(english);
  // A file's name keeps its case.
  if (text.section(' ', 0, 0).contains(QRegularExpression("[./]."))) return text;
  return text.left(1).toUpper() + text.mid(1);
}

}  // namespace limn::translations
