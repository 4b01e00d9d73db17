//! A trace read a band of rows at a time, for pictures too large to list.

use super::chunk::CHUNK;
use super::{NEVER, Trace};

impl Trace {
    /// The coverage at `step` of every pixel in up to `count` rows, from row `first`, counting from the smallest y.
    pub fn band(&self, step: u32, first: usize, count: usize) -> Vec<f32> {
        let start_of = |row: usize| row.min(self.grid.height()) * self.grid.width();
        let (start, step) = (start_of(first), step.min(NEVER - 1));
        let mut band = vec![0.0; start_of(first.saturating_add(count)) - start];
        let chunks_in_row = self.width.div_ceil(CHUNK);
        let mut spare = [0; CHUNK];
        for chunk in start / self.width * chunks_in_row..(start + band.len()) / self.width * chunks_in_row {
            let indices = self.chunk_indices(chunk);
            let lit_at = self.lit_steps(&self.chunks[chunk], indices.clone(), &mut spare);
            for (index, _) in indices.zip(lit_at).filter(|(_, lit_at)| **lit_at <= step) {
                band[index - start] = self.coverages.get(index);
            }
        }
        for repaint in self.repaints_until(step) {
            if let Some(coverage) = band.get_mut((repaint.index as usize).wrapping_sub(start)) {
                *coverage = repaint.coverage;
            }
        }
        band
    }
}
