#pragma once

#include <QIODevice>
#include <QStringList>

namespace homeward::cli {

/// The whole of homeward-cli, given its arguments without the program's name. Gives the exit status.
int run(const QStringList& arguments, QIODevice& out, QIODevice& errors);

} // namespace homeward::cli
