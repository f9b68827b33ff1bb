#pragma once

#include <QByteArray>
#include <QString>

#include <map>

namespace homeward {

/// An archive of files, given by their names. Throws Refusal.
QByteArray zipped(const std::map<QString, QByteArray>& files);

} // namespace homeward
