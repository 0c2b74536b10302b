//! Copies of pictures for delivery.
