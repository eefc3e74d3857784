# Sourced by the other scripts: installs what is missing, says so, and moves to the checkout.

cd "$(dirname "${BASH_SOURCE[0]}")/.."

cache="$HOME/.cache/skillporch"
tools="$cache/tools"
target="${CARGO_TARGET_DIR:-$PWD/target}"
export PATH="$tools/bin:$tools/node/node_modules/.bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"

say() { printf '\n==> %s\n' "$*" >&2; }
fail() { say "$*"; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }
on_linux() { [ "$(uname)" = Linux ]; }

# at_least 1.95 1.96.2
at_least() {
  [ "$(printf '%s\n' "$1" "$2" | sort -t. -k1,1n -k2,2n -k3,3n | head -n 1)" = "$1" ]
}

as_root() {
  if [ "$(id -u)" = 0 ]; then
    "$@"
  elif have sudo; then
    sudo "$@"
  else
    fail "There is no sudo here. Run this as root, then try again: $*"
  fi
}

need_packages() {
  on_linux || return 0
  if ! have apt-get; then
    say "This is not Debian or Ubuntu. If a step fails, install your system's versions of: $*"
    return
  fi
  local package missing=()
  for package in "$@"; do
    [ "$(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null)" = installed ] ||
      missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  say "Installing system packages: ${missing[*]}"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

need_rust() {
  local wanted found
  wanted=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
  found=$(rustc --version 2>/dev/null | cut -d' ' -f2) || true
  at_least "$wanted" "${found:-0}" && return
  if ! have rustup; then
    say "Installing rustup in ~/.cargo, to get Rust $wanted"
    need_packages curl ca-certificates
    curl --proto '=https' --tlsv1.2 -fsS https://sh.rustup.rs |
      RUSTUP_INIT_SKIP_PATH_CHECK=yes sh -s -- -y --no-modify-path --default-toolchain none
  fi
  export RUSTUP_TOOLCHAIN=$wanted
  if ! rustup toolchain list | grep -q "^$wanted"; then
    say "Installing Rust $wanted"
    rustup toolchain install "$wanted" --profile minimal
  fi
  PATH="$(dirname "$(rustup which cargo)"):$PATH"
}

node_is_new_enough() {
  local found
  found=$(node --version 2>/dev/null) && found=${found#v} && have npm || return 1
  at_least 22.13 "$found" || { [ "${found%%.*}" = 20 ] && at_least 20.19 "$found"; }
}

need_node() {
  node_is_new_enough && return
  on_linux || fail "Install Node.js 22 or newer, then try again."
  have npm || need_packages nodejs npm
  node_is_new_enough && return
  say "Installing Node.js 20 in $tools, since the system's is too old"
  npm install --prefix "$tools/node" --no-audit --no-fund --loglevel=error \
    "node-linux-$(node -p process.arch)@20" npm@10
  hash -r
}

need_interface_packages() {
  [ -e ui/node_modules/.package-lock.json ] &&
    ! [ ui/package-lock.json -nt ui/node_modules/.package-lock.json ] && return
  say "Installing the interface's packages in ui/node_modules"
  (cd ui && npm ci --include=dev --ignore-scripts --no-audit --no-fund)
}

need_build_tools() {
  [ "$(uname)" != Darwin ] || xcode-select -p >/dev/null 2>&1 ||
    fail "Install Apple's developer tools (xcode-select --install), then try again."
  need_packages build-essential pkg-config libssl-dev libwebkit2gtk-4.1-dev xdg-utils \
    libayatana-appindicator3-1
  need_rust
  need_node
  need_interface_packages
}

# WebKit has no WebDriver for apps on macOS, so the real window is driven on Linux only.
need_window_driver() {
  need_packages webkit2gtk-driver xvfb xauth xdotool dbus dbus-x11
  on_linux && ! have tauri-driver || return 0
  say "Installing tauri-driver in $tools"
  env -u CARGO_TARGET_DIR cargo install tauri-driver --version '^2' --locked --debug --root "$tools"
}

need_test_tools() {
  need_packages git openssl openssh-server gnome-keyring util-linux mount
  need_window_driver
  if ! cargo fmt --version >/dev/null 2>&1 || ! cargo clippy --version >/dev/null 2>&1; then
    say "Installing rustfmt and clippy"
    rustup component add rustfmt clippy
  fi
}
