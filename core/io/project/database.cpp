#include "core/io/project/database.h"

#include <QFileInfo>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QUuid>

namespace reslot {
namespace {

/// Even to read a file, SQLite may make others beside it, unless it is told that the file cannot change.
QString immutableUriOf(const QString& path) {
    const QByteArray full = QFileInfo(path).absoluteFilePath().toUtf8().toPercentEncoding("/:");
    return QString::fromLatin1((full.startsWith('/') ? "file://" : "file:///") + full + "?immutable=1");
}

} // namespace

Database::Database(const QString& path, Access access)
    : name_(QUuid::createUuid().toString()), connection_(QSqlDatabase::addDatabase("QSQLITE", name_)) {
    connection_.setDatabaseName(access == Access::ReadOnly ? immutableUriOf(path) : path);
    connection_.setConnectOptions(access == Access::ReadOnly ? "QSQLITE_OPEN_READONLY;QSQLITE_OPEN_URI" : "");
    connection_.open(); // If it fails, so does the first statement.
}

Database::~Database() {
    connection_ = {};
    QSqlDatabase::removeDatabase(name_);
}

std::vector<QVariantList> Database::run(const QString& statement, const QVariantList& values) {
    if (!connection_.isOpen()) {
        throw DatabaseError(connection_.lastError().text());
    }
    QSqlQuery query(connection_);
    query.setForwardOnly(true);
    std::vector<QVariantList> rows;
    if (query.prepare(statement)) {
        std::ranges::for_each(values, [&](const QVariant& value) { query.addBindValue(value); });
        for (query.exec(); query.isSelect() && query.next();) {
            QVariantList& row = rows.emplace_back();
            while (row.size() < query.record().count()) {
                row.append(query.value(static_cast<int>(row.size())));
            }
        }
    }
    if (query.lastError().isValid()) {
        throw DatabaseError(query.lastError().databaseText());
    }
    return rows;
}

QVariant Database::single(const QString& statement) {
    const std::vector<QVariantList> rows = run(statement);
    return rows.empty() ? QVariant() : rows.front().value(0);
}

} // namespace reslot
