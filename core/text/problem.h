#pragma once

#include <QMap>
#include <QString>
#include <QStringList>

#include <exception>
#include <vector>

namespace homeward {

/// Rows and columns count from 1, as the user's editor does. Zero means the whole file or row.
struct FilePlace {
    QString file = {};
    QString sheet = {};
    int row = 0;
    int column = 0;

    bool operator==(const FilePlace&) const = default;
};

/// What the user could tell us to settle a doubt: a flag on the command line, a control in the window.
enum class Setting {
    None,
    Encoding,
    Sheet,
    Range,
    Orientation,
    Terminals,
    Columns,
    Days,
    DayCodes,
    DayCodesOrDays,
    TravelTime,
    Numbers,
    Date,
    Routes,
    DateOrder,
    Seasons,
    Depot,
    Direction,
    Sense,
};

/// What the user has said of a file, by the names of the flags without their dashes.
using Answers = QMap<QString, QStringList>;

/// A way past a problem.
struct Advice {
    Answers answers;
    bool isExample = false; ///< Only the user knows the right value.

    bool operator==(const Advice&) const = default;
};

struct Problem {
    FilePlace place;
    QString message;
    Setting settledBy = Setting::None;
    QList<Advice> advice = {}; ///< The likeliest first. It is for withTriedAdvice() to try.

    bool operator==(const Problem&) const = default;
};

using Problems = std::vector<Problem>;

inline void append(Problems& to, const Problems& more) {
    to.insert(to.end(), more.begin(), more.end());
}

/// `a_to_b.csv:3: "07:75" is not a time. …`
QString describe(const Problem& problem);

/// A line for each of the first `most`, and one that counts the rest.
QStringList describe(const Problems& problems, int most);

/// Puts problems that differ only in their values together, the rarest kinds first, and keeps a few of each
/// kind, so that many of one kind cannot hide another. The rest are counted.
Problems groupedByKind(const Problems& problems);

/// "Ada, Ben and 3 more", for the first of so many in all.
QString andMore(const QStringList& first, qsizetype total);

/// The same, with the first four.
QString firstFewOf(const QStringList& names);

/// With spaces for control characters, which could steer a terminal.
QString printable(QString text);

/// In quotes, on one line, and cut short if it is long.
QString quoted(const QString& value);

/// Thrown for input that cannot be read or output that cannot be written. It carries all that was found.
class Refusal : public std::exception {
public:
    explicit Refusal(Problems problems);
    Refusal(FilePlace place, QString message, Setting settledBy = Setting::None);

    const Problems& problems() const { return problems_; }
    const char* what() const noexcept override { return summary_.constData(); }

private:
    Problems problems_;
    QByteArray summary_;
};

void refuseIfAny(Problems problems);

Refusal damagedFile(const QString& file);
Refusal encryptedFile(const QString& file);
Refusal foreignFile(const QString& file);

} // namespace homeward
