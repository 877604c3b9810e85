#!/bin/sh
# Installs the Hibernate that Commonplace needs into a Payara Server 6 domain. Run it from the distribution,
# with the domain started; it restarts the domain. Running it again replaces the earlier copy.
set -eu

fail() {
  echo "$1" >&2
  exit 1
}

[ $# -ge 1 ] || fail "Usage: $0 PAYARA_HOME [DOMAIN [ASADMIN_OPTION...]]"
payara=$1
domain=${2:-domain1}
shift $(($# > 1 ? 2 : 1))

dist=$(CDPATH='' cd -P "$(dirname "$0")/../.." && pwd)
asadmin=$payara/bin/asadmin
library=$payara/glassfish/domains/$domain/lib

[ -d "$dist/lib/hibernate" ] || fail "There is no $dist/lib/hibernate. Run this script's copy in target/dist, after mvn package."
[ -d "$library" ] || fail "There is no $library. Name Payara's directory and, unless it is domain1, the domain."
"$asadmin" "$@" uptime >/dev/null 2>&1 || fail "The domain does not answer. Start it with: $asadmin start-domain $domain"

"$asadmin" "$@" create-system-properties "$(grep '^hibernate\.transaction\.' "$dist/server-config/payara-micro/system.properties")"
"$asadmin" "$@" stop-domain "$domain"
cp "$dist"/lib/hibernate/*.jar "$library"
"$asadmin" "$@" start-domain "$domain"

echo "Hibernate is installed. Deploy with: $asadmin deploy --contextroot / $dist/lib/commonplace.war"
