fn main() {
    snug::app::start();
}
